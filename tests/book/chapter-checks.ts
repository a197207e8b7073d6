// What every chapter is held to. The list comes from its folder: a new file is checked unasked.
import { join, posix } from 'node:path'
import { packageRoot } from '../../src/catalogue/package-root.ts'
import { exercisesOf } from '../../src/catalogue/catalogue.ts'
import { applyEdit } from '../../src/site/book/edit.ts'
import { faultOutput, loadFaults, rustRuns } from '../../src/site/book/faults.ts'
import { exists, filesIn, readText } from '../../src/catalogue/files.ts'
import { loadQuiz } from '../../src/site/book/quiz.ts'
import { checkedOutput } from '../../src/site/book/run-example.ts'
import { recordingOf, rustExample, rustProgram, toolsFor } from '../../src/site/book/rust.ts'
import type { RustTool } from '../../src/site/book/rust-tools.ts'
import { checkRecording } from '../../src/site/book/rustc.ts'
import { generateStarter, isGenerated } from '../../src/site/book/starters.ts'
import { type CargoRun, runCargo } from './crate.ts'
import { directivesIn, usedFiles } from './uses.ts'

const AT_LEAST = { exercises: 3, hints: 3, questions: 3, playbookEntries: 2 }

export interface Check {
  name: string
  /** Throws if the chapter falls short. */
  run(): unknown
  needs?: RustTool[]
}

interface Place {
  folder: string
  /** `chapters/<folder>` */
  path: string
  root: string
  /** The preface has no playbook, and may have fewer exercises and questions. */
  isPreface: boolean
  /** Its exercise is `crate/`, which cargo judges. Our answer is its `my_rc.rs`. */
  hasCrate: boolean
}

/** A malformed file becomes a failing check, so that it hides nothing else. */
export async function chapterChecks(folder: string, root = packageRoot): Promise<Check[]> {
  const path = `chapters/${folder}`
  const hasCrate = exists(`${path}/crate/Cargo.toml`, root)
  const place = { folder, path, root, isPreface: folder.startsWith('00-'), hasCrate }
  const groups = { exampleChecks, faultChecks, exerciseChecks, crateChecks, quizChecks, rustChecks }
  const checks: Check[] = []
  for (const [name, group] of Object.entries(groups)) {
    try {
      checks.push(...(await group(place)))
    } catch (error) {
      const what = name.replace('Checks', '')
      checks.push({ name: `its ${what} files can be read`, run: () => Promise.reject(error) })
    }
  }
  return checks
}

function exampleChecks({ folder, path, root }: Place): Check[] {
  const examples = filesIn(`${path}/examples`, '.ts', root)
  return [
    ...examples.map((file) => ({
      name: `${posix.relative(path, file)} ends as its markers say, and the same way twice`,
      async run() {
        const [first, second] = [await checkedOutput(file, root), await checkedOutput(file, root)]
        demand(first === second, `${file} printed\n${first}\nand then\n${second}`)
      },
    })),
    {
      name: 'each example and Rust program is used by a page, a quiz or a fault',
      async run() {
        const used = await usedFiles(folder, root)
        const files = [...examples, ...filesIn(`${path}/rust`, '.rs', root)]
        const unused = files.filter((file) => !used.has(file))
        demand(unused.length === 0, `Nothing uses ${unused.join(', ')}.`)
      },
    },
  ]
}

async function faultChecks({ folder, path, root, isPreface }: Place): Promise<Check[]> {
  const { faults, wrongAnswers } = await loadFaults(folder, root)
  const playbook = `${path}/playbook.md`
  const checks: Check[] = [
    ...faults.map((fault) => ({
      name: `fault ${fault.id} gives its symptom, and the right code does not`,
      run: () => faultOutput(folder, fault, root),
    })),
    ...wrongAnswers.map((edit) => ({
      name: `wrong answer ${edit.id} still applies`,
      run: () => applyEdit(readText(edit.file, root), edit),
    })),
  ]
  if (isPreface && faults.length === 0) return checks

  return checks.concat({
    name: 'the playbook shows every fault, and has enough entries',
    run() {
      const shown = directivesIn(playbook, root).filter(({ name }) => name === 'fault')
      const ids = new Set(shown.flatMap(({ args }) => args))
      for (const { id } of faults) demand(ids.has(id), `${playbook} lacks "@fault ${id}".`)
      for (const id of ids) {
        const isListed = faults.some((fault) => fault.id === id)
        demand(isListed, `${playbook} shows "${id}", which is not a fault in faults.ts.`)
      }
      demandCount(playbook, ids.size, AT_LEAST.playbookEntries, '@fault entries')
    },
  })
}

function exerciseChecks({ folder, path, root, isPreface, hasCrate }: Place): Check[] {
  const exercises = exercisesOf(folder, root)
  const starters = exercises.filter(isGenerated).map((exercise) => ({
    name: `the starter of ${exercise.id} is fresh`,
    async run() {
      const { starterPath } = exercise
      const starter = await generateStarter(exercise, root)
      const isFresh = exists(starterPath, root) && readText(starterPath, root) === starter
      demand(isFresh, `${starterPath} is stale. Run: npm run starters -- ${folder}`)
    },
  }))
  return [
    ...starters,
    {
      name: 'each exercise has its page, starter, tests and solution',
      run() {
        for (const { id, starterPath, testPath, solutionPath } of exercises) {
          for (const file of [solutionPath, starterPath, testPath]) {
            demand(exists(file, root), `The exercise ${id} lacks ${file}.`)
          }
        }
        for (const file of filesIn(`exercises/${folder}`, '.test.ts', root)) {
          const page = `${path}/exercises/${posix.basename(file, '.test.ts')}.md`
          demand(exists(page, root), `${file} has no page, so it never runs. Write ${page}.`)
        }
      },
    },
    {
      name: 'it has enough exercises, each with enough hints',
      run() {
        const least = isPreface ? 1 : AT_LEAST.exercises
        if (!hasCrate) demandCount(path, exercises.length, least, 'exercises')
        for (const { pagePath, hints } of exercises) {
          demandCount(pagePath, hints.length, isPreface ? 1 : AT_LEAST.hints, 'hints')
        }
      },
    },
  ]
}

async function crateChecks({ folder, path, root, hasCrate }: Place): Promise<Check[]> {
  if (!hasCrate) return []
  const { faults, wrongAnswers } = await loadFaults(folder, root)
  const ours = readText(`${path}/my_rc.rs`, root)
  const crate = join(root, path, 'crate')

  const accepts = (args: string[], answer?: string): void => {
    const { succeeded, log } = runCargo(crate, args, answer)
    demand(succeeded, `cargo ${args[0]} fails:\n${log}`)
  }
  const expects = (answer: string | undefined, holds: (run: CargoRun) => boolean): void => {
    const run = runCargo(crate, ['test'], answer)
    demand(holds(run), `cargo test ends otherwise:\n${run.log}`)
  }
  const passes = ({ succeeded, passed }: CargoRun): boolean => succeeded && passed > 0
  const byCargo: Check[] = [
    {
      name: 'the crate builds as handed out, and no test passes',
      run: () =>
        expects(
          undefined,
          ({ passed, log }) => passed === 0 && log.includes('test result: FAILED'),
        ),
    },
    { name: 'the crate passes with my_rc.rs', run: () => expects(ours, passes) },
    {
      name: 'the crate passes with std::rc, which is another design',
      run: () => expects('pub use std::rc::{Rc as MyRc, Weak as MyWeak};', passes),
    },
    ...faults.map((edit) => ({
      name: `the crate rejects ${edit.id} with a failed test, not just a crash`,
      run: () => expects(applyEdit(ours, edit), ({ failed }) => failed > 0),
    })),
    ...wrongAnswers.map((edit) => ({
      name: `the crate builds with ${edit.id}, and rejects it`,
      run: () => expects(applyEdit(ours, edit), ({ started, succeeded }) => started && !succeeded),
    })),
  ]
  return [
    ...byCargo.map((check): Check => ({ ...check, needs: ['cargo'] })),
    {
      name: 'the crate and my_rc.rs are clean under clippy and rustfmt',
      needs: ['cargo', 'cargo-clippy', 'rustfmt'],
      run() {
        const lints = ['-Dwarnings', '-Dclippy::undocumented_unsafe_blocks']
        for (const answer of [undefined, ours]) accepts(['fmt', '--check'], answer)
        accepts(['clippy', '--', ...lints])
        accepts(['clippy', '--all-targets', '--', ...lints], ours)
      },
    },
    {
      name: 'each SAFETY comment of my_rc.rs names an invariant',
      run() {
        const comments = ours.match(/\/\/ SAFETY:.*(\n *\/\/.*)*/g) ?? []
        const vague = comments.filter((comment) => !/\bI[1-7]\b/.test(comment))
        demand(comments.length > 0 && vague.length === 0, `No invariant in:\n${vague.join('\n')}`)
      },
    },
  ]
}

function quizChecks({ folder, path, root, isPreface }: Place): Check[] {
  const quiz = `${path}/quiz.md`
  if (isPreface && !exists(quiz, root)) return []
  return [
    {
      name: 'the quiz is well formed and long enough, and its predictions are true',
      async run() {
        const { length } = await loadQuiz(folder, root)
        demandCount(quiz, length, isPreface ? 1 : AT_LEAST.questions, 'questions')
      },
    },
  ]
}

async function rustChecks({ folder, path, root }: Place): Promise<Check[]> {
  const runs = await rustRuns(folder, root)
  const recordings = runs.map(({ file, edit }) => recordingOf(file, edit))
  return [
    {
      name: 'its Rust programs and recordings come in pairs',
      run() {
        for (const { file, edit } of runs) rustExample(file, root, edit)
        for (const file of filesIn(`${path}/rust`, '.out', root)) {
          demand(recordings.includes(file), `${file} has no program.`)
        }
      },
    },
    ...runs.map(({ file, edit }) => ({
      name: `${posix.relative(path, file)}${edit ? ` with ${edit.id}` : ''} matches its recording`,
      run: () => checkRecording(file, root, edit),
      needs: toolsFor(rustProgram(file, root)),
    })),
  ]
}

function demand(holds: boolean, problem: string): void {
  if (!holds) throw new Error(problem)
}

function demandCount(place: string, count: number, least: number, things: string): void {
  demand(count >= least, `${place} has too few ${things}: ${count}, and it needs ${least}.`)
}
