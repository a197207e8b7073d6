import { allFigures, type Figure, ratioOf, type Results } from './results.ts'
import { formatFigure, formatRatio } from './format.ts'
import type { View } from './view.ts'

/** A limit on the figure `a` divided by the figure `b`. */
type Comparison = [a: string, b: string, bound: 'at most' | 'at least', limit: number]
type Target = [title: string, ...Comparison]

/** Limits on figures that have nothing to be compared with. */
const ceilings: [title: string, name: string, limit: Figure][] = [
  ['`MyRc` and `MyWeak`, gzipped', 'bundle.core', { value: 5 * 1024, unit: 'bytes' }],
  // What `npm start` tells a reader to expect.
  ['Building the site', 'site.build', { value: 120e9, unit: 'ns' }],
]

const OPERATIONS: Record<string, string> = {
  newDrop: '`new` + last `drop`',
  cloneDrop: '`clone` + `drop`',
  cloneUsing: '`clone` under `using`',
  upgradeDrop: '`upgrade` + `drop`',
  value: '`value`',
}

/** One target for each operation that both have. `a` and `b` must come from one run. */
function forEachOperation(title: string, ...[a, b, ...limit]: Comparison): Target[] {
  return Object.entries(OPERATIONS).map(([name, label]) => [
    `${label}: ${title}`,
    `${a}.${name}`,
    `${b}.${name}`,
    ...limit,
  ])
}

function scales(title: string, name: string): Target {
  return [
    `${title}, per block: 1,000,000 ÷ 100,000`,
    `${name}.large`,
    `${name}.small`,
    'at most',
    2,
  ]
}

const targets: Target[] = [
  ...forEachOperation('MyRc ÷ its first release', 'ours', 'released', 'at most', 1.1),
  ...forEachOperation('isograph ÷ MyRc', 'isograph', 'ours', 'at least', 1),
  ['Bytes: isograph ÷ MyRc', 'isograph.bytes', 'ours.bytes', 'at least', 1],
  ['Leak watcher: on ÷ not loaded', 'watched.brief', 'unwatched.brief', 'at most', 1.25],
  ['Leak watcher: off ÷ not loaded', 'watcherOff.brief', 'unwatched.brief', 'at most', 1.05],
  scales('Chain', 'chain'),
  scales('Checked heap', 'heap'),
  scales('Adopted ring', 'adoptRing'),
  scales('Traced ring', 'traceRing'),
  ...forEachOperation(
    'isograph ÷ MyRc, collectors loaded',
    'isographAgain',
    'loaded',
    'at least',
    1,
  ),
  ['Cold `vitest run` ÷ save to verdict', 'watch.vitest', 'watch.save', 'at least', 3],
  ['Cold `vitest run` ÷ save of an own file', 'watch.ownVitest', 'watch.ownSave', 'at least', 2],
  ['Cold `vitest run` ÷ second run in the page', 'page.vitest', 'page.rerun', 'at least', 5],
  ['Opening a chapter: `npm start` ÷ built site', 'start.chapter', 'built.chapter', 'at most', 2],
  ['Class of 3: `grade` ÷ vitest', 'grade.small', 'grade.vitest', 'at most', 1],
  ['Class of 30: `grade` ÷ vitest', 'grade.large', 'grade.vitest', 'at most', 1],
  ['`grade`, per learner: 30 ÷ 3', 'grade.large', 'grade.small', 'at most', 1.2],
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

  for (const [title, name, limit] of ceilings) {
    const figure = figures[name]
    if (!figure) continue
    const met = figure.value <= limit.value
    rows.push([title, `at most ${formatFigure(limit)}`, formatFigure(figure), verdict(met)])
  }
  const head = ['Measure', 'Target', 'Measured', 'Result']
  return rows.length > 0 ? [{ kind: 'table', title: 'Targets', head, rows }] : []
}
