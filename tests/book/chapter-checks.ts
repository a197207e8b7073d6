// What every chapter is held to. The list comes from its folder: a new file is checked unasked.
import { posix } from 'node:path'
import { packageRoot } from '../../src/catalogue/package-root.ts'
import { exercisesOf } from '../../src/catalogue/catalogue.ts'
import { applyEdit } from '../../src/site/book/edit.ts'
import { faultOutput, loadFaults } from '../../src/site/book/faults.ts'
import { exists, filesIn, readText } from '../../src/catalogue/files.ts'
import { loadQuiz } from '../../src/site/book/quiz.ts'
import { checkedOutput } from '../../src/site/book/run-example.ts'
import { recordingOf, rustExample } from '../../src/site/book/rust.ts'
import { checkRecording } from '../../src/site/book/rustc.ts'
import { generateStarter, isGenerated } from '../../src/site/book/starters.ts'
import { directivesIn, usedFiles } from './uses.ts'

const AT_LEAST = { exercises: 3, hints: 3, questions: 3, playbookEntries: 2 }

export interface Check {
  name: string
  /** Throws if the chapter falls short. */
  run(): unknown
  needsRustc?: boolean
}

interface Place {
  folder: string
  /** `chapters/<folder>` */
  path: string
  root: string
  /** The preface has no playbook, and may have fewer exercises and questions. */
  isPreface: boolean
}

/** A malformed file becomes a failing check, so that it hides nothing else. */
export async function chapterChecks(folder: string, root = packageRoot): Promise<Check[]> {
  const place = { folder, path: `chapters/${folder}`, root, isPreface: folder.startsWith('00-') }
  const groups = { exampleChecks, faultChecks, exerciseChecks, quizChecks, rustChecks }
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

function exerciseChecks({ folder, path, root, isPreface }: Place): Check[] {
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
        demandCount(path, exercises.length, isPreface ? 1 : AT_LEAST.exercises, 'exercises')
        for (const { pagePath, hints } of exercises) {
          demandCount(pagePath, hints.length, isPreface ? 1 : AT_LEAST.hints, 'hints')
        }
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

function rustChecks({ path, root }: Place): Check[] {
  const programs = filesIn(`${path}/rust`, '.rs', root)
  return [
    {
      name: 'its Rust programs and recordings come in pairs',
      run() {
        for (const file of programs) rustExample(file, root)
        for (const file of filesIn(`${path}/rust`, '.out', root)) {
          demand(programs.map(recordingOf).includes(file), `${file} has no program.`)
        }
      },
    },
    ...programs.map((file) => ({
      name: `${posix.relative(path, file)} matches its recording`,
      run: () => checkRecording(file, root),
      needsRustc: true,
    })),
  ]
}

function demand(holds: boolean, problem: string): void {
  if (!holds) throw new Error(problem)
}

function demandCount(place: string, count: number, least: number, things: string): void {
  demand(count >= least, `${place} has too few ${things}: ${count}, and it needs ${least}.`)
}
