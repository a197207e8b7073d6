// The compiler's own parser would take `// @throws` in an example for the start of a new tag.
import { markdownLines } from '../../catalogue/markdown-lines.ts'

export interface DocComment {
  /** Markdown. */
  text: string
  /** Every tag but `@example`, in order. */
  tags: { name: string; text: string }[]
  examples: DocExample[]
}

export interface DocExample {
  /** Markdown that stands beside the code. */
  caption: string
  code: string
}

/** `comment` includes its delimiters. */
export function parseDocComment(comment: string): DocComment {
  const body = comment.replace(/^\/\*\*|\*\/$/g, '').replace(/^[ \t]*\*? ?/gm, '')
  let section = { name: '', text: '' }
  const sections = [section]
  for (const { text, fenced } of markdownLines(body)) {
    const tag = fenced ? null : /^@(\w+) ?(.*)/.exec(text)
    if (tag) sections.push((section = { name: tag[1]!, text: tag[2]! }))
    else section.text += `\n${text}`
  }

  const [summary, ...tags] = sections.map(({ name, text }) => ({ name, text: text.trim() }))
  return {
    text: summary!.text,
    tags: tags.filter(({ name }) => name !== 'example'),
    examples: tags.filter(({ name }) => name === 'example').map(({ text }) => exampleIn(text)),
  }
}

/** With no code fence, all of the tag is code. */
function exampleIn(text: string): DocExample {
  const lines = markdownLines(text)
  const part = (fenced: boolean): string[] =>
    lines.filter((line) => line.fenced === fenced).map((line) => line.text)
  if (part(true).length === 0) return { caption: '', code: text }
  return { caption: part(false).join('\n').trim(), code: part(true).slice(1, -1).join('\n') }
}
