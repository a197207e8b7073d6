// Finds the playbook entries that a heap report points to. A message may hold anything that a
// learner's code threw, so only the book's own entries become links.
import { PLAYBOOK } from '../../../../src/heap/report.ts'

export interface MessagePart {
  text: string
  /** From the site's root. */
  href?: string
}

const pointer = /("[^"\n]+" in the playbook of chapter \d+)/

/** `bookPaths` are paths of the book's files, which tell the name of each chapter's folder. */
export function messageParts(message: string, bookPaths: string[]): MessagePart[] {
  return message.split(pointer).map((text) => ({ text, href: entryLink(text, bookPaths) }))
}

function entryLink(text: string, bookPaths: string[]): string | undefined {
  const entry = Object.values(PLAYBOOK).find(
    ({ title, chapter }) => text === `"${title}" in the playbook of chapter ${chapter}`,
  )
  if (!entry) return undefined
  const start = `chapters/${String(entry.chapter).padStart(2, '0')}-`
  const folder = bookPaths.find((path) => path.startsWith(start))?.split('/')[1]
  const anchor = entry.title.toLowerCase().replaceAll(' ', '-')
  return folder && `/chapters/${folder}/playbook.html#${anchor}`
}
