import { formatFigure, formatRatio } from '../src/site/figures/format.ts'
import type { View } from '../src/site/figures/view.ts'

export function viewAsText(view: View): string {
  const rows =
    view.kind === 'table'
      ? [view.head, ...view.rows]
      : view.bars.map((bar) => [bar.label, formatFigure(bar.figure), formatRatio(bar.ratio, 3)])
  const plain = rows.map((row) => row.map(withoutBackticks))
  const width = (column: number): number => Math.max(...plain.map((row) => row[column]!.length))
  const lines = plain.map((row) => row.map((cell, i) => cell.padEnd(width(i))).join('  '))
  return [withoutBackticks(view.title), ...lines.map((line) => `  ${line.trimEnd()}`)].join('\n')
}

function withoutBackticks(text: string): string {
  return text.replaceAll('`', '')
}
