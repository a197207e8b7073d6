import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Exercise, solutionSource } from '../../src/catalogue/catalogue.ts'
import { fileOf } from '../../src/runner/workspace/layout.ts'
import { fillWorkspace } from '../../src/workshop/workspace/workspace.ts'
import { besideVitest } from '../beside-vitest.ts'
import { bin, runJob } from '../processes.ts'
import type { Findings } from '../../src/site/figures/results.ts'
import { bestOf } from '../rounds.ts'

const SAVES_PER_ROUND = 3

function saveToVerdict(root: string, exercise: Exercise): () => number {
  fillWorkspace(root, [exercise])
  const file = join(root, fileOf(exercise))
  return () => {
    writeFileSync(file, solutionSource(exercise))
    return runJob('watch', bin, root, file, String(SAVES_PER_ROUND))
  }
}

export function watch(rounds = 2): Findings {
  return besideVitest(({ exercise, scratch, cold }) => {
    const save = saveToVerdict(scratch, exercise)
    return { figures: bestOf(rounds, 'ns', { watch: () => ({ save: save(), vitest: cold() }) }) }
  })
}
