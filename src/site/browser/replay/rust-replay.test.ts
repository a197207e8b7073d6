import { expect, test } from 'vitest'
import { listExercises, starterSource } from '../../../catalogue/catalogue.ts'
import { readText } from '../../../catalogue/files.ts'
import { Preparer } from '../../../runner/compile/prepare.ts'
import { defaultLimits } from '../../../runner/engine/limits.ts'
import { host } from '../../../runner/web/libraries.ts'
import { librarySpecifiers } from '../../../runner/web/specifiers.ts'
import { prepareReplay } from './prepare-replay.ts'
import { stepsOf } from './replays.helper.ts'
import { replayTest } from './test-replay.ts'

/** Leaves out the earlier stages' tests, which are most of what there is to compile. */
const read = (path) =>
  path.endsWith('/contract.suite.ts') ? 'export const deepChain = undefined' : readText(path)

test('of the scripts that a test tries, only the one that disagrees is drawn', async () => {
  const stage = listExercises().find(({ id }) => id === 'agree-with-rust')
  const source = starterSource(stage)
  const prepared = new Preparer(read, librarySpecifiers).prepare(stage, source)
  // The last of the stage's own tests, on code that throws.
  const job = prepareReplay({ ...prepared, limits: defaultLimits, only: 6 }, source, read)
  let replay
  const globals = { console: { log: (text) => run.print(`${text}\n`) } }
  const run = replayTest(job, { host, globals, emit() {} }, (it) => (replay = it))
  await run.start()

  const steps = stepsOf(replay)
  expect(replay.notes).toEqual([])
  expect(steps.length).toBeLessThan(20)
  expect(steps.map(({ says }) => says).join()).toContain('vars.rc1')
  expect(steps.flatMap(({ marks }) => marks)).toContain('calling: releaseStrong(old)')
})
