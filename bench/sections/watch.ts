import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Exercise, listExercises, solutionSource } from '../../src/workshop/catalogue.ts'
import { packageRoot } from '../../src/workshop/package-root.ts'
import { fileOf, fillWorkspace } from '../../src/workshop/workspace/workspace.ts'
import { runJob } from '../processes.ts'
import type { Findings } from '../results.ts'
import { bestOf } from '../rounds.ts'
import { timeVitest, writeVitestProject } from '../vitest-project.ts'

const EXERCISE = 'observer-list'
const SAVES_PER_ROUND = 3

const bin = join(packageRoot, 'dist', 'workshop', 'bin.js')

function saveToVerdict(root: string, exercise: Exercise): () => number {
  fillWorkspace(root, [exercise])
  const file = join(root, fileOf(exercise))
  return () => {
    writeFileSync(file, solutionSource(exercise))
    return runJob('watch', bin, root, file, String(SAVES_PER_ROUND))
  }
}

export function watch(rounds = 2): Findings {
  const exercise = listExercises().find(({ id }) => id === EXERCISE)!
  const scratch = mkdtempSync(join(tmpdir(), 'rc-bench-'))
  try {
    const save = saveToVerdict(join(scratch, 'workspace'), exercise)
    const project = join(scratch, 'project')
    writeVitestProject(project, [exercise], (it) => solutionSource(it))
    const cold = (): number => timeVitest(project, exercise.testPath)
    return { figures: bestOf(rounds, 'ns', { watch: () => ({ save: save(), vitest: cold() }) }) }
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 })
  }
}
