// What the terminal and the book show of the results. A view leaves out what was not measured.
import { allFigures, type Results } from './results.ts'
import { subjects } from './subjects.ts'
import { formatFigure } from './format.ts'
import { growthView } from './growth.ts'
import { targetsView } from './targets.ts'
import type { Bar, View } from './view.ts'

type Section = (results: Results) => View[]

/** Each figure's name, by its label. */
type Names = Record<string, string>

function measured(results: Results, names: Names): Omit<Bar, 'ratio'>[] {
  const figures = allFigures(results)
  return Object.entries(names).flatMap(([label, name]) =>
    figures[name] ? [{ label, figure: figures[name], ours: name.startsWith('ours') }] : [],
  )
}

/** Ratios are to the first bar. */
function chart(title: string, names: Names): Section {
  return (results) => {
    const found = measured(results, names)
    const [first] = found
    if (!first) return []
    const bars = found.map((bar) => ({ ...bar, ratio: bar.figure.value / first.figure.value }))
    return [{ kind: 'chart', title, bars, baseline: first.label }]
  }
}

function table(title: string, head: string[], names: Names): Section {
  return (results) => {
    const rows = measured(results, names).map(({ label, figure }) => [label, formatFigure(figure)])
    return rows.length > 0 ? [{ kind: 'table', title, head, rows }] : []
  }
}

function together(...sections: Section[]): Section {
  return (results) => sections.flatMap((section) => section(results))
}

/** One case for every subject, with the floor first. */
function across(name: string): Names {
  const ids = ['floor', ...Object.keys(subjects)]
  return Object.fromEntries(ids.map((id) => [subjects[id], `${id}.${name}`]))
}

function sizes(name: string): Names {
  return { '100,000': `${name}.small`, '1,000,000': `${name}.large` }
}

function steps(name: string): Names {
  return {
    'chapter 9': `before.${name}`,
    'chapter 10': `after.${name}`,
    'the library': `library.${name}`,
  }
}

function besideCollectors(name: string): Names {
  return { 'not loaded': `unloaded.${name}`, loaded: `loaded.${name}`, 'in use': `used.${name}` }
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

export const views: Record<string, Section> = {
  speed: together(
    chart('`new` + last `drop`', across('newDrop')),
    chart('`clone` + `drop`', {
      ...across('cloneDrop'),
      'Rust Arc': 'rust.arcCloneDrop',
    }),
    chart('Reading `value`', across('value')),
    chart('MyRc: a `clone`, and how it ends', {
      '`drop`': 'ours.cloneDrop',
      'compiled `using`': 'ours.cloneUsing',
    }),
  ),
  weak: together(
    chart('MyRc: one more owner, and its `drop`', {
      '`clone`': 'ours.cloneDrop',
      '`upgrade`': 'ours.upgradeDrop',
    }),
    chart('Rust: one more owner, and its `drop`', {
      '`clone`': 'rust.cloneDrop',
      '`upgrade`': 'rust.upgradeDrop',
    }),
  ),
  memory: chart('A block and its first handle', across('bytes')),
  shedding: together(
    chart('A block and its first handle, step by step', steps('bytes')),
    chart('`clone` + `drop`, step by step', steps('cloneDrop')),
    chart('`new` + last `drop`, step by step', steps('newDrop')),
  ),
  using: chart('A `clone`, and two ways to end it', {
    '`drop`': 'library.cloneDrop',
    '`using`, compiled for ES2022': 'library.cloneUsing',
  }),
  scaling: together(
    chart('Dropping a chain, per block', sizes('chain')),
    chart('`new` + `drop` under the checked heap, per block', sizes('heap')),
  ),
  growth: growthView,
  leaks: together(
    chart('`new`, `clone` and both drops, beside the leak watcher', {
      'not loaded': 'unwatched.brief',
      'loaded, and off': 'watcherOff.brief',
      'used, and disposed of': 'watcherEnded.brief',
      'floor: a bare stack trace for one handle in 128': 'stackFloor.brief',
      'on, at its default': 'watched.brief',
    }),
    chart('The same, with the handles held across an `await`', {
      'not loaded': 'unwatched.held',
      'on, at its default': 'watched.held',
    }),
  ),
  collectors: together(
    chart('Adoption: collecting a ring, per block', sizes('adoptRing')),
    chart('Tracing: collecting a ring, per block', sizes('traceRing')),
    chart('Adoption: building the ring, per block', sizes('adoptBuild')),
    chart('Tracing: building the ring, per block', sizes('traceBuild')),
    chart("Adoption's worst case: one step round a ring", {
      '1,000': 'adoptWalk.small',
      '10,000': 'adoptWalk.large',
    }),
    chart('Plain `clone` + `drop` beside the collectors', besideCollectors('cloneDrop')),
  ),
  bundle: table('Bundle', ['Imports', 'Minified and gzipped'], {
    '`MyRc` and `MyWeak`': 'bundle.core',
    'All of `reinventing-rc`': 'bundle.all',
  }),
  peers,
  judge: table('The recording of Rust', ['What', 'Count'], {
    Operations: 'judge.operations',
    'Kinds of operation': 'judge.kinds',
    Scripts: 'judge.scripts',
  }),
  watch: chart('The verdict on one exercise', {
    'cold `vitest run`': 'watch.vitest',
    '`watch`, from the save': 'watch.save',
  }),
  page: chart('The verdict on one exercise, in the page', {
    'cold `vitest run`': 'page.vitest',
    'the first run, from the click': 'page.first',
    'a second run, from the click': 'page.rerun',
  }),
  start: chart('Opening a chapter', {
    'the built site, under `book`': 'built.chapter',
    '`npm start`': 'start.chapter',
  }),
  build: table('Build', ['Build', 'Time'], { 'The whole site': 'site.build' }),
  downloads: table('Downloads', ['What', 'Gzipped'], {
    'The editor': 'download.editor',
    'The compiler': 'download.compiler',
    'Type declarations': 'download.types',
    "The test runner, and the book's code": 'download.runner',
  }),
  grade: chart('Grading every exercise, per learner', {
    'cold `vitest run`': 'grade.vitest',
    '`grade`, class of 3': 'grade.small',
    '`grade`, class of 30': 'grade.large',
  }),
  targets: targetsView,
  machine: ({ machine }) => [
    { kind: 'table', title: 'Machine', head: ['Part', 'Used'], rows: Object.entries(machine) },
  ],
}
