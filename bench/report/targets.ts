import { allFigures, ratioOf, type Results } from '../results.ts'
import { formatFigure, formatRatio } from './format.ts'
import type { View } from './view.ts'

/** A limit on the figure `a` divided by the figure `b`. */
type Target = [title: string, a: string, b: string, bound: 'at most' | 'at least', limit: number]

const BUNDLE_LIMIT = 3 * 1024

function besidePeers(title: string, name: string, floor: number, isograph: number): Target[] {
  return [
    [`${title}: MyRc ÷ floor`, `ours.${name}`, `floor.${name}`, 'at most', floor],
    [`${title}: isograph ÷ MyRc`, `isograph.${name}`, `ours.${name}`, 'at least', isograph],
  ]
}

const targets: Target[] = [
  ...besidePeers('`new` + last `drop`', 'newDrop', 1.5, 2),
  ...besidePeers('`clone` + `drop`', 'cloneDrop', 1.25, 2.5),
  ...besidePeers('`value`', 'value', 1.3, 1.2),
  ...besidePeers('Bytes', 'bytes', 1.3, 4),
  [
    '`upgrade` ÷ `clone`, each with its `drop`',
    'ours.upgradeDrop',
    'ours.cloneDrop',
    'at most',
    1.2,
  ],
  ['Chain, per block: 1,000,000 ÷ 100,000', 'chain.large', 'chain.small', 'at most', 2],
  ['Checked heap, per block: 1,000,000 ÷ 100,000', 'heap.large', 'heap.small', 'at most', 2],
]

/** The targets whose figures were measured. */
export function targetsView(results: Results): View[] {
  const figures = allFigures(results)
  const verdict = (met: boolean): string => (met ? 'met' : 'missed')
  const rows = targets
    .filter(([, a, b]) => figures[a] && figures[b])
    .map(([title, a, b, bound, limit]) => {
      const ratio = ratioOf(results, a, b)
      const met = bound === 'at most' ? ratio <= limit : ratio >= limit
      return [title, `${bound} ${limit}×`, formatRatio(ratio, 3), verdict(met)]
    })

  const bundle = figures['bundle.core']
  if (bundle) {
    const limit = `at most ${formatFigure({ value: BUNDLE_LIMIT, unit: 'bytes' })}`
    const met = bundle.value <= BUNDLE_LIMIT
    rows.push(['`MyRc` and `MyWeak`, gzipped', limit, formatFigure(bundle), verdict(met)])
  }
  const head = ['Measure', 'Target', 'Measured', 'Result']
  return rows.length > 0 ? [{ kind: 'table', title: 'Targets', head, rows }] : []
}
