import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Exercise, listExercises, solutionSource } from '../../src/catalogue/catalogue.ts'
import { fileOf } from '../../src/runner/workspace/layout.ts'
import { bin } from '../processes.ts'
import type { Findings } from '../../src/site/figures/results.ts'
import { bestOf } from '../rounds.ts'
import { timeVitest, writeVitestProject } from '../vitest-project.ts'

const SMALL = 3
const LARGE = 30

/** No two learners' files are alike, even once compiled, so no cache can help. */
function answerOf(learner: number, exercise: Exercise): string {
  return `${solutionSource(exercise)}\nvoid ${learner}\n`
}

function writeWorkspace(root: string, learner: number, exercises: Exercise[]): string {
  const workspace = join(root, `learner-${learner}`)
  for (const exercise of exercises) {
    mkdirSync(join(workspace, exercise.chapter), { recursive: true })
    writeFileSync(join(workspace, fileOf(exercise)), answerOf(learner, exercise))
  }
  return workspace
}

/** Nanoseconds for each learner, the command's start included. */
function timeGrade(workspaces: string[], exercises: Exercise[]): number {
  const start = performance.now()
  const json = execFileSync(process.execPath, [bin, 'grade', ...workspaces, '--format', 'json'])
  const elapsed = (performance.now() - start) * 1e6

  const { learners } = JSON.parse(String(json)) as {
    learners: { exercises: { status: string }[] }[]
  }
  const others = learners.flatMap((it) => it.exercises).filter((it) => it.status !== 'passed')
  if (others.length > 0)
    throw new Error(`A right answer did not pass: ${JSON.stringify(others[0])}`)
  if (learners.flatMap((it) => it.exercises).length !== workspaces.length * exercises.length) {
    throw new Error('The report is not complete.')
  }
  return elapsed / workspaces.length
}

export function grade(rounds = 1): Findings {
  const exercises = listExercises()
  const scratch = mkdtempSync(join(tmpdir(), 'rc-bench-'))
  try {
    const all = Array.from({ length: LARGE }, (_, i) => writeWorkspace(scratch, i, exercises))
    const measure = (): Record<string, number> => {
      const project = mkdtempSync(join(scratch, 'project-'))
      writeVitestProject(project, exercises, (exercise) => answerOf(0, exercise))
      return {
        // By default vitest leaves a core free, and `grade` does not.
        vitest: timeVitest(project, '--dir=exercises', '--maxWorkers=100%', '--testTimeout=60000'),
        small: timeGrade(all.slice(0, SMALL), exercises),
        large: timeGrade(all, exercises),
      }
    }
    return { figures: bestOf(rounds, 'ns', { grade: measure }) }
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 })
  }
}
