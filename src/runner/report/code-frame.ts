// The lines to show around a failure, in the terminal and in the page.

export const MAX_LINE_CHARS = 160
/** How far up from a failing assertion to look for the start of its test. */
const MAX_TEST_LINES = 12

export type Context = [above: number, below: number]

export interface FrameRow {
  number: number
  text: string
}

export function frameRows(source: string, line: number, [above, below]: Context): FrameRow[] {
  const first = Math.max(1, line - above)
  const lines = source.split('\n').slice(first - 1, line + below)
  return lines.map((text, index) => ({ number: first + index, text }))
}

export function clipped(text: string): string {
  return text.length > MAX_LINE_CHARS ? `${text.slice(0, MAX_LINE_CHARS)}…` : text
}

/** Clipped, and without the indent that the rows share: a phone has no room for it. */
export function narrowed(rows: FrameRow[]): FrameRow[] {
  const indent = Math.min(...rows.map(({ text }) => text.search(/\S/)).filter((at) => at >= 0))
  return rows.map(({ number, text }) => ({ number, text: clipped(text.slice(indent)) }))
}

export function testLabel(file: string): string {
  return `in the tests, ${file.split('/').slice(-2).join('/')}`
}

/** How many lines to show with `line`: its whole statement, and maybe what led up to it. */
export function testContext(source: string, line: number, fromItsStart: boolean): Context {
  const lines = source.split('\n')
  const upwards = lines.slice(0, line).reverse().slice(0, MAX_TEST_LINES)
  const start = upwards.findIndex((text) => /^\s*(test|it)\b/.test(text))
  const above = !fromItsStart ? 0 : start === -1 ? 2 : start
  return [above, linesToClose(lines.slice(line - 1))]
}

/** How many more lines it takes to close the brackets that the first line opens. */
function linesToClose(lines: string[]): number {
  let depth = 0
  const last = lines.slice(0, MAX_TEST_LINES / 2).findIndex((text) => {
    depth += text.split(/[([{]/).length - text.split(/[)\]}]/).length
    return depth <= 0
  })
  return Math.max(0, last)
}
