import {
  clipped,
  frameRows,
  MAX_LINE_CHARS,
  type Context,
} from '../../../runner/report/code-frame.ts'
import { asText, colour, screenWidth, wrap } from '../../terminal/style.ts'

/** The frame's own gutter apart from the number, and the indent that a report gives it. */
const MARGIN = 7

export interface Frame {
  label: string
  source: string
  line: number
  column?: number
  context: Context
}

/** A few numbered lines of source, with one marked. */
export function codeFrame({ label, source, line, column, context }: Frame): string {
  const lines = frameRows(source, line, context)
  const digits = String(lines.at(-1)?.number).length
  const room = Math.min(screenWidth() - MARGIN - digits, MAX_LINE_CHARS)
  const blank = ' '.repeat(digits)
  const rows = [colour.dim(`${label}:${line}${column ? `:${column}` : ''}`)]

  for (const { number, text: written } of lines) {
    // A tab becomes one space, so that the caret's column holds.
    const text = asText(written).replaceAll('\t', ' ')
    const parts = number === line && column ? withCaret(text, column, room) : folded(text, room)
    const [first, ...rest] = parts.map((part, index) =>
      `${index === 0 ? String(number).padStart(digits) : blank} │ ${part}`.trimEnd(),
    )
    const block = [first, ...rest].join('\n  ')
    rows.push(number === line ? `${colour.red('>')} ${block}` : colour.dim(`  ${block}`))
  }
  return rows.join('\n')
}

/** A long line breaks between words, where the terminal would break it across the gutter. */
function folded(text: string, room: number): string[] {
  if (text.length <= room) return [text]
  const margin = ' '.repeat(Math.min(Math.max(0, text.search(/\S/)), room >> 1))
  return wrap(clipped(text).trim(), room - margin.length - 2)
    .split('\n')
    .map((part, index) => `${margin}${index === 0 ? '' : '  '}${part}`)
}

/** As much of the line as fits around the column, and a caret under that. */
function withCaret(text: string, column: number, room: number): string[] {
  const start = column < room ? 0 : column - (room >> 1)
  const rest = start === 0 ? text : `…${text.slice(start + 1)}`
  const shown = rest.length > room ? `${rest.slice(0, room - 1)}…` : rest
  return [shown, `${' '.repeat(column - start - 1)}${colour.red('^')}`]
}
