const MAX_LINE_CHARS = 160

export interface FrameRow {
  number: number
  text: string
}

/** The lines around `line`, without the indent that they share: a phone has no room for it. */
export function frameRows(
  source: string,
  line: number,
  [above, below]: [above: number, below: number],
): FrameRow[] {
  const first = Math.max(1, line - above)
  const lines = source.split('\n').slice(first - 1, line + below)
  const indent = Math.min(...lines.map((text) => text.search(/\S/)).filter((at) => at >= 0))
  return lines.map((indented, index) => {
    const text = indented.slice(indent)
    const clipped = text.length > MAX_LINE_CHARS ? `${text.slice(0, MAX_LINE_CHARS)}…` : text
    return { number: first + index, text: clipped }
  })
}
