// The figures of bench/results.json: as charts and tables, and one at a time in prose.
import { formatFigure, formatRatio } from '../../../src/site/figures/format.ts'
import type { Bar, View } from '../../../src/site/figures/view.ts'
import { views } from '../../../src/site/figures/views.ts'
import { figureOf, ratioOf, readResults, type Results } from '../../../src/site/figures/results.ts'
import { withCode } from '../code/html.ts'
import type { Page } from '../pages/page.ts'

/** A bar this many times the first is cut short, or the others would be too thin to compare. */
const OFF_THE_SCALE = 12

export function bench(page: Page, section: string): string {
  if (!Object.hasOwn(views, section)) {
    throw new Error(`${section} is not a section. These are: ${Object.keys(views).join(', ')}`)
  }
  const found = views[section]!(readResults())
  if (found.length === 0) throw new Error('It has no figures yet. Run: npm run bench -- --save')
  return found
    .map((view) => (view.kind === 'chart' ? page.embed(chart(view)) : table(view)))
    .join('\n\n')
}

/** What `@{figure a}` or `@{ratio a b}` stands for, given the words between its braces. */
export function inlineFigure(words: string, results: Results = readResults()): string {
  const [kind, a, b, ...rest] = words.trim().split(/\s+/)
  if (kind === 'figure' && a && !b) return formatFigure(figureOf(results, a)).replace(' ', '\u00a0')
  if (kind === 'ratio' && a && b && rest.length === 0) return formatRatio(ratioOf(results, a, b))
  throw new Error('Write it as: @{figure <subject>.<case>} or @{ratio <figure> <figure>}')
}

function table({ head, rows }: View & { kind: 'table' }): string {
  return [head, head.map(() => '---'), ...rows]
    .map((row) => `| ${row.map((cell) => cell.replace(/[|<]/g, '\\$&')).join(' | ')} |`)
    .join('\n')
}

/** A real table with a bar in each row, so that it needs no second form for a screen reader. */
function chart({ title, bars, baseline }: View & { kind: 'chart' }): string {
  const scale = Math.max(...bars.map(({ ratio }) => ratio).filter((ratio) => ratio < OFF_THE_SCALE))
  const cut = bars.some(({ ratio }) => ratio > scale) ? '; a fading bar is off the scale' : ''
  const note = `<small>as a multiple of ${withCode(baseline)}${cut}</small>`
  const rows = bars.map((bar) => row(bar, scale)).join('')
  return `<table class="bench"><caption>${withCode(title)} ${note}</caption><tbody>${rows}</tbody></table>`
}

function row({ label, figure, ratio, ours }: Bar, scale: number): string {
  const cut = ratio > scale
  const width = cut ? 100 : (ratio / scale) * 85
  return [
    `<tr${ours ? ' class="ours"' : ''}><th scope="row">${withCode(label)}</th>`,
    `<td class="track"><span${cut ? ' class="cut"' : ''} style="width:${width.toFixed(1)}%"></span></td>`,
    `<td>${formatFigure(figure)}</td><td>${formatRatio(ratio)}</td></tr>`,
  ].join('')
}
