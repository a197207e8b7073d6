const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => entities[character] ?? character)
}

/** HTML for a text in which backticks mark code. */
export function withCode(text: string): string {
  return escapeHtml(text).replace(/`([^`]+)`/g, '<code>$1</code>')
}

/** Markdown that stays folded until the reader asks. `summary` is HTML. */
export function fold(summary: string, body: string): string {
  return `<details class="fold"><summary>${summary}</summary>\n\n${body}\n\n</details>`
}

/** Wraps markdown in an element. The blank lines make the parser go on reading markdown. */
export function wrap(tag: string, attributes: string, ...body: string[]): string {
  return [`<${tag} ${attributes}>`, ...body, `</${tag}>`].join('\n\n')
}
