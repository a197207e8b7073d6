export interface MarkdownLine {
  text: string
  /** Whether it is part of a code block, where a heading or a directive is only text. */
  fenced: boolean
}

export function markdownLines(markdown: string): MarkdownLine[] {
  let open: string | undefined
  return markdown.split('\n').map((text) => {
    const fenced = open !== undefined
    if (open === undefined) open = /^\s*(`{3,}(?!.*`)|~{3,})/.exec(text)?.[1]
    else if (text.trim().startsWith(open) && /^[`~]+$/.test(text.trim())) open = undefined
    return { text, fenced: fenced || open !== undefined }
  })
}
