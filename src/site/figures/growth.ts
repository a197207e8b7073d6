import { allFigures, ratioOf, type Results } from './results.ts'
import { formatFigure, formatRatio } from './format.ts'
import type { View } from './view.ts'

/** Work that should grow in step with its size, by its name in bench/jobs/growth.ts. */
export const growthCases: Record<string, { title: string; n: number }> = {
  adoptedList: { title: 'Build an adopted list while other links are removed', n: 10_000 },
  sparseArray: { title: 'dropFields on 100 arrays with one handle at index n', n: 1_000_000 },
  sharedObject: { title: 'Checked heap: n blocks that point at one object of n keys', n: 2_000 },
  leakedList: { title: 'Checked heap: report n leaked handles in a linked list', n: 10_000 },
  checkedChain: { title: 'Checked heap: make and drop a chain', n: 100_000 },
  asyncChain: { title: 'Make a chain and drop it asynchronously', n: 100_000 },
}

export function growthView(results: Results): View[] {
  const figures = allFigures(results)
  const rows = Object.entries(growthCases).flatMap(([name, { title, n }]) => {
    const cells = ['Time', 'Peak'].flatMap((what) => {
      const [small, large] = [`${name}.small${what}`, `${name}.large${what}`]
      const figure = figures[large]
      return figure ? [formatFigure(figure), formatRatio(ratioOf(results, large, small))] : []
    })
    return cells.length > 0 ? [[title, formatFigure({ value: n, unit: 'count' }), ...cells]] : []
  })
  const head = ['Work', 'n', 'Time at 10 n', '÷ at n', 'Memory at 10 n', '÷ at n']
  return rows.length > 0 ? [{ kind: 'table', title: 'From n to 10 n', head, rows }] : []
}
