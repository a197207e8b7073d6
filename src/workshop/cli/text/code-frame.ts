import { asText, colour } from './style.ts'

const MAX_LINE_CHARS = 160

export interface Frame {
  label: string
  source: string
  line: number
  column?: number
  /** How many lines to show above and below. */
  context: [above: number, below: number]
}

/** A few numbered lines of source, with one marked. */
export function codeFrame({ label, source, line, column, context: [above, below] }: Frame): string {
  const lines = source.split('\n')
  const last = Math.min(lines.length, line + below)
  const width = String(last).length
  const rows = [colour.dim(`${label}:${line}${column ? `:${column}` : ''}`)]

  for (let number = Math.max(1, line - above); number <= last; number++) {
    // A tab becomes one space, so that the caret's column holds.
    const text = asText(lines[number - 1] ?? '')
      .replaceAll('\t', ' ')
      .slice(0, MAX_LINE_CHARS)
    const row = `${String(number).padStart(width)} │ ${text}`.trimEnd()
    rows.push(number === line ? `${colour.red('>')} ${row}` : colour.dim(`  ${row}`))
    if (number === line && column && column <= MAX_LINE_CHARS) {
      rows.push(`  ${' '.repeat(width)} ${colour.dim('│')}${' '.repeat(column)}${colour.red('^')}`)
    }
  }
  return rows.join('\n')
}
