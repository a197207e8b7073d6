import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Exercise, listExercises, solutionSource } from '../../src/catalogue/catalogue.ts'
import { fileOf, type Way } from '../../src/runner/workspace/layout.ts'
import { keepPass } from '../../src/workshop/workspace/last-passes.ts'
import { setWay } from '../../src/workshop/workspace/way.ts'
import { fillWorkspace } from '../../src/workshop/workspace/workspace.ts'
import { besideVitest } from '../beside-vitest.ts'
import { bin, runJob } from '../processes.ts'
import type { Findings } from '../../src/site/figures/results.ts'
import { bestOf } from '../rounds.ts'

const SAVES_PER_ROUND = 3

function saveToVerdict(root: string, exercise: Exercise, way: Way, answer: string): () => number {
  setWay(root, way)
  fillWorkspace(root, [exercise])
  const file = join(root, fileOf(exercise, way))
  return () => {
    writeFileSync(file, answer)
    return runJob('watch', bin, root, exercise.id, file, String(SAVES_PER_ROUND))
  }
}

export function watch(rounds = 2): Findings {
  const guided = besideVitest(({ exercise, scratch, cold }) => {
    const save = saveToVerdict(scratch, exercise, 'guided', solutionSource(exercise))
    return bestOf(rounds, 'ns', { watch: () => ({ save: save(), vitest: cold() }) })
  })
  const own = besideVitest(({ exercise, scratch, cold }) => {
    const last = listExercises().findLast(({ isStage }) => isStage)!
    const finished = solutionSource(last)
    const save = saveToVerdict(scratch, exercise, 'own', finished)
    // So that each save also has every later stage to recheck, as a finished reader's does.
    keepPass(scratch, last.id, finished)
    return bestOf(rounds, 'ns', { watch: () => ({ ownSave: save(), ownVitest: cold() }) })
  }, 'make-mut')
  return { figures: { ...guided, ...own } }
}
