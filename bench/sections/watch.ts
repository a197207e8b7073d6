import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Exercise, listExercises, solutionSource } from '../../src/workshop/catalogue.ts'
import { packageRoot } from '../../src/workshop/package-root.ts'
import { fileOf, fillWorkspace } from '../../src/workshop/workspace/workspace.ts'
import { runJob } from '../processes.ts'
import type { Findings } from '../results.ts'
import { bestOf } from '../rounds.ts'

const EXERCISE = 'observer-list'
const SAVES_PER_ROUND = 3

const bin = join(packageRoot, 'dist', 'workshop', 'bin.js')
const vitest = join(packageRoot, 'node_modules', 'vitest')

function saveToVerdict(root: string, exercise: Exercise): () => number {
  fillWorkspace(root, [exercise])
  const file = join(root, fileOf(exercise))
  return () => {
    writeFileSync(file, solutionSource(exercise))
    return runJob('watch', bin, root, file, String(SAVES_PER_ROUND))
  }
}

/** The same answer and tests, in a project that has installed the built library. */
function coldVitest(root: string, exercise: Exercise): () => number {
  for (const path of ['chapters', exercise.testPath]) {
    cpSync(join(packageRoot, path), join(root, path), { recursive: true })
  }
  const installed = join(root, 'node_modules', 'reinventing-rc')
  mkdirSync(installed, { recursive: true })
  for (const path of ['dist', 'package.json']) {
    cpSync(join(packageRoot, path), join(installed, path), { recursive: true })
  }
  symlinkSync(vitest, join(root, 'node_modules', 'vitest'), 'junction')
  writeFileSync(join(root, exercise.starterPath), solutionSource(exercise))

  return () => {
    const start = performance.now()
    // It throws unless the tests pass.
    execFileSync(process.execPath, [join(vitest, 'vitest.mjs'), 'run', exercise.testPath], {
      cwd: root,
    })
    return (performance.now() - start) * 1e6
  }
}

export function watch(rounds = 2): Findings {
  const exercise = listExercises().find(({ id }) => id === EXERCISE)!
  const scratch = mkdtempSync(join(tmpdir(), 'rc-bench-'))
  try {
    const save = saveToVerdict(join(scratch, 'workspace'), exercise)
    const cold = coldVitest(join(scratch, 'project'), exercise)
    return { figures: bestOf(rounds, 'ns', { watch: () => ({ save: save(), vitest: cold() }) }) }
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 })
  }
}
