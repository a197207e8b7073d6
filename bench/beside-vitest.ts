import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Exercise, listExercises, solutionSource } from '../src/catalogue/catalogue.ts'
import { timeVitest, writeVitestProject } from './vitest-project.ts'

interface Rival {
  exercise: Exercise
  /** An empty folder, which is removed afterwards. */
  scratch: string
  /** Nanoseconds for a cold `vitest run` of the exercise's solution. */
  cold(): number
}

/** Sets up an exercise on which a warm run is compared with vitest. */
export function besideVitest<T>(measure: (rival: Rival) => T, name = 'observer-list'): T {
  const exercise = listExercises().find(({ id }) => id === name)!
  const root = mkdtempSync(join(tmpdir(), 'rc-bench-'))
  try {
    const project = join(root, 'project')
    writeVitestProject(project, [exercise], (it) => solutionSource(it))
    const cold = (): number => timeVitest(project, exercise.testPath)
    return measure({ exercise, scratch: mkdtempSync(join(root, 'scratch-')), cold })
  } finally {
    rmSync(root, { recursive: true, force: true, maxRetries: 5 })
  }
}
