// npm run bench [-- section… --rounds n --save]
import { isDeepStrictEqual } from 'node:util'
import { Argument, InvalidArgumentError, program } from 'commander'
import writeFileAtomic from 'write-file-atomic'
import { attempt } from '../scripts/command-line.ts'
import { hasRustc } from '../src/site/book/rustc.ts'
import { describeMachine } from './machine.ts'
import { buildJobs } from './processes.ts'
import { viewAsText } from './terminal.ts'
import { views } from '../src/site/figures/views.ts'
import {
  type Findings,
  readResults,
  type Results,
  RESULTS_FILE,
} from '../src/site/figures/results.ts'
import { build } from './sections/build.ts'
import { bundle } from './sections/bundle.ts'
import { collectors } from './sections/collectors.ts'
import { downloads } from './sections/downloads.ts'
import { grade } from './sections/grade.ts'
import { growth } from './sections/growth.ts'
import { judge } from './sections/judge.ts'
import { leaks } from './sections/leaks.ts'
import { memory } from './sections/memory.ts'
import { page } from './sections/page.ts'
import { peers } from './sections/peers.ts'
import { scaling } from './sections/scaling.ts'
import { shedding } from './sections/shedding.ts'
import { speed } from './sections/speed.ts'
import { start } from './sections/start.ts'
import { watch } from './sections/watch.ts'
import { requireBrowser } from './site.ts'

const sections: Record<string, (rounds?: number) => Findings | Promise<Findings>> = {
  speed,
  memory,
  shedding,
  scaling,
  growth,
  leaks,
  collectors,
  bundle,
  peers,
  judge,
  watch,
  build,
  downloads,
  start,
  page,
  grade,
}

function parseRounds(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 up.')
  return Number(text)
}

/** The saved sections that this run leaves alone. Ratios hold only within one machine. */
function sectionsToKeep(chosen: string[], machine: Results['machine']): Results['sections'] {
  if (Object.keys(sections).every((name) => chosen.includes(name))) return {}
  const saved = readResults()
  if (isDeepStrictEqual(saved.machine, machine)) return saved.sections
  throw new Error(
    'The saved results are from another machine or other versions. Save all sections.',
  )
}

async function run(
  asked: string[],
  { rounds, save }: { rounds?: number; save?: boolean },
): Promise<void> {
  const chosen = asked.length > 0 ? asked : Object.keys(sections)
  const results: Results = { version: 1, machine: describeMachine(), sections: {} }
  if (save && !hasRustc()) {
    throw new Error("The book quotes Rust's figures, so --save needs rustc: https://rustup.rs")
  }
  // Now, and not after minutes of other sections.
  if (chosen.includes('page') || chosen.includes('start')) requireBrowser()
  const kept = save ? sectionsToKeep(chosen, results.machine) : {}

  buildJobs()
  for (const name of chosen) {
    console.error(`Measuring ${name}…`)
    results.sections[name] = await sections[name]!(rounds)
  }
  for (const view of Object.values(views).flatMap((make) => make(results))) {
    console.log(`\n${viewAsText(view)}`)
  }

  if (!save) return
  const merged = { ...results, sections: { ...kept, ...results.sections } }
  writeFileAtomic.sync(RESULTS_FILE, `${JSON.stringify(merged, null, 2)}\n`)
  console.log('\nSaved to bench/results.json.')
}

await program
  .name('npm run bench --')
  .description('Measures the built library, the workshop and the site beside their peers.')
  .addArgument(new Argument('[section...]', 'all, if none is named').choices(Object.keys(sections)))
  .option('--rounds <n>', 'how many rounds to take the best of', parseRounds)
  .option('--save', 'write bench/results.json, from which the book takes its figures')
  .action((asked: string[], options: object) => attempt(() => run(asked, options)))
  .parseAsync()
