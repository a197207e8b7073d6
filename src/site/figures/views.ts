// What the terminal and the book show of the results. A view leaves out what was not measured.
import { allFigures, type Results } from './results.ts'
import { subjects } from './subjects.ts'
import { formatFigure } from './format.ts'
import { targetsView } from './targets.ts'
import type { View } from './view.ts'

/** `names` has each bar's figure by its label. Ratios are to the first. */
function chart(results: Results, title: string, names: Record<string, string>): View[] {
  const figures = allFigures(results)
  const found = Object.entries(names).flatMap(([label, name]) =>
    figures[name] ? [{ label, figure: figures[name], ours: name.startsWith('ours') }] : [],
  )
  const [first] = found
  if (!first) return []
  const bars = found.map((bar) => ({ ...bar, ratio: bar.figure.value / first.figure.value }))
  return [{ kind: 'chart', title, bars, baseline: first.label }]
}

/** One case for every subject, with the floor first. */
function across(name: string): Record<string, string> {
  const ids = ['floor', ...Object.keys(subjects)]
  return Object.fromEntries(ids.map((id) => [subjects[id], `${id}.${name}`]))
}

function sizes(name: string): Record<string, string> {
  return { '100,000': `${name}.small`, '1,000,000': `${name}.large` }
}

function besideCollectors(name: string): Record<string, string> {
  return { 'not loaded': `unloaded.${name}`, loaded: `loaded.${name}`, 'in use': `used.${name}` }
}

function collectors(results: Results): View[] {
  return [
    ...chart(results, 'Adoption: collecting a ring, per block', sizes('adoptRing')),
    ...chart(results, 'Tracing: collecting a ring, per block', sizes('traceRing')),
    ...chart(results, 'Adoption: building the ring, per block', sizes('adoptBuild')),
    ...chart(results, 'Tracing: building the ring, per block', sizes('traceBuild')),
    ...chart(results, "Adoption's worst case: one step round a ring", {
      '1,000': 'adoptWalk.small',
      '10,000': 'adoptWalk.large',
    }),
    ...chart(
      results,
      'Plain `clone` + `drop` beside the collectors',
      besideCollectors('cloneDrop'),
    ),
  ]
}

/** `names` has each row's figure by its label. */
function table(
  results: Results,
  title: string,
  head: string[],
  names: Record<string, string>,
): View[] {
  const figures = allFigures(results)
  const rows = Object.entries(names).flatMap(([label, name]) =>
    figures[name] ? [[label, formatFigure(figures[name])]] : [],
  )
  return rows.length > 0 ? [{ kind: 'table', title, head, rows }] : []
}

function peers({ sections }: Results): View[] {
  const features = sections.peers?.features
  if (!features) return []
  const head = ['Feature', ...Object.keys(features).map((id) => subjects[id] ?? id)]
  const rows = Object.keys(features.ours ?? {}).map((feature) => [
    feature,
    ...Object.values(features).map((answers) => answers[feature] ?? ''),
  ])
  return [{ kind: 'table', title: 'Features', head, rows }]
}

export const views: Record<string, (results: Results) => View[]> = {
  speed: (results) => [
    ...chart(results, '`new` + last `drop`', across('newDrop')),
    ...chart(results, '`clone` + `drop`', {
      ...across('cloneDrop'),
      'Rust Arc': 'rust.arcCloneDrop',
    }),
    ...chart(results, 'Reading `value`', across('value')),
  ],
  weak: (results) => [
    ...chart(results, 'MyRc: one more owner, and its `drop`', {
      '`clone`': 'ours.cloneDrop',
      '`upgrade`': 'ours.upgradeDrop',
    }),
    ...chart(results, 'Rust: one more owner, and its `drop`', {
      '`clone`': 'rust.cloneDrop',
      '`upgrade`': 'rust.upgradeDrop',
    }),
  ],
  memory: (results) => chart(results, 'A block and its first handle', across('bytes')),
  scaling: (results) => [
    ...chart(results, 'Dropping a chain, per block', sizes('chain')),
    ...chart(results, '`new` + `drop` under the checked heap, per block', sizes('heap')),
  ],
  collectors,
  bundle: (results) =>
    table(results, 'Bundle', ['Imports', 'Minified and gzipped'], {
      '`MyRc` and `MyWeak`': 'bundle.core',
      'All of `reinventing-rc`': 'bundle.all',
    }),
  peers,
  judge: (results) =>
    table(results, 'The recording of Rust', ['What', 'Count'], {
      Operations: 'judge.operations',
      'Kinds of operation': 'judge.kinds',
      Scripts: 'judge.scripts',
    }),
  watch: (results) =>
    chart(results, 'The verdict on one exercise', {
      'cold `vitest run`': 'watch.vitest',
      '`watch`, from the save': 'watch.save',
    }),
  page: (results) =>
    chart(results, 'The verdict on one exercise, in the page', {
      'cold `vitest run`': 'page.vitest',
      'a second run, from the click': 'page.rerun',
    }),
  start: (results) =>
    chart(results, 'Opening a chapter', {
      'the built site, under `book`': 'built.chapter',
      '`npm start`': 'start.chapter',
    }),
  build: (results) =>
    table(results, 'Build', ['Build', 'Time'], { 'The whole site': 'site.build' }),
  downloads: (results) =>
    table(results, 'Downloads', ['What', 'Gzipped'], {
      'The editor': 'download.editor',
      'The compiler': 'download.compiler',
      'Type declarations': 'download.types',
      "The test runner, and the book's code": 'download.runner',
    }),
  grade: (results) =>
    chart(results, 'Grading every exercise, per learner', {
      'cold `vitest run`': 'grade.vitest',
      '`grade`, class of 3': 'grade.small',
      '`grade`, class of 30': 'grade.large',
    }),
  targets: targetsView,
  machine: ({ machine }) => [
    { kind: 'table', title: 'Machine', head: ['Part', 'Used'], rows: Object.entries(machine) },
  ],
}
