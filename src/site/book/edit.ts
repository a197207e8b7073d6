export interface Edit {
  id: string
  /** From the project's root. */
  file?: string
  find: string
  replace: string
}

/** Replaces the one occurrence of `edit.find`. Any other number means that the edit is stale. */
export function applyEdit(source: string, { id, file = 'the file', find, replace }: Edit): string {
  const text = source.replaceAll('\r\n', '\n')
  const start = text.indexOf(find)
  if (start === -1 || start !== text.lastIndexOf(find)) {
    const found = start === -1 ? 'does not occur' : 'occurs more than once'
    throw new Error(`The text that "${id}" edits ${found} in ${file}:\n${find}`)
  }
  if (find === replace) throw new Error(`The edit "${id}" changes nothing.`)
  return text.slice(0, start) + replace + text.slice(start + find.length)
}
