import { describe, expect, test } from 'vitest'
import { bookFiles } from '../../../../docs/.vitepress/assets/files.ts'
import { plainSolution } from '../../../catalogue/bodies.ts'
import { listExercises } from '../../../catalogue/catalogue.ts'
import { readText } from '../../../catalogue/files.ts'
import { defaultLimits as limits } from '../../../runner/engine/limits.ts'
import { TestRun } from '../../../runner/engine/test-run.ts'
import { verdictOf } from '../../../runner/verdict.ts'
import { Guard, GUARD } from '../../../runner/web/guard.ts'
import { host } from '../../../runner/web/libraries.ts'
import { OWN_FILE } from '../../../runner/workspace/layout.ts'
import { applyEdit } from '../../book/edit.ts'
import { loadFaults } from '../../book/faults.ts'
import { Jobs } from '../runs/jobs.ts'
import { stepsOf } from './replays.helper.ts'
import { replayTest } from './test-replay.ts'

const jobs = new Jobs(bookFiles())
const stages = listExercises().filter(({ isStage }) => isStage)
const stage = (id) => ({ ...stages.find((it) => it.id === id), answerPath: OWN_FILE })

function platform(emit = () => {}) {
  const guard = new Guard(() => {})
  guard.restart(Infinity)
  return { host, emit, globals: { [GUARD]: guard } }
}

async function testsOf(exercise, source, bail = false) {
  const events = []
  const job = { ...jobs.check(exercise, source), limits, bail }
  await new TestRun(
    job,
    platform((event) => events.push(event)),
  ).start()
  return verdictOf(events).tests
}

async function replay(exercise, source, index) {
  let found
  const job = { ...jobs.replay(exercise, source, index), limits }
  await replayTest(job, platform(), (it) => (found = it)).start()
  return { ...found, steps: stepsOf(found) }
}

async function firstFailure(exercise, source) {
  const tests = await testsOf(exercise, source, true)
  const index = tests.findIndex(({ failure }) => failure)
  return replay(exercise, source, index)
}

describe('the replay of the first failure', () => {
  const weak = stage('build-weak')

  test.each([
    [
      'block.weak = 1',
      '',
      'weak is 0, but it has 0 weak handles and the implicit weak',
      'return new MyRc(block)',
    ],
    ['block.strong = 1', '', 'strong is 0, but it has 1 strong handle', 'return new MyRc(block)'],
    ['block.weak = 1', 'block.weak = 2', 'weak is 2', 'block.weak = 2'],
    [
      '    block.weak += 1\n',
      '',
      'weak is 1, but it has 1 weak handle and',
      'return new MyWeak(block)',
    ],
    ['if (block) block.weak += 1', '', 'it has 2 weak handles', 'return new MyWeak(block)'],
    ['    releaseWeak(block)\n', '', 'weak is 1, but it has 0 weak handles.', 'dropInPlace(block)'],
  ])('with %j as %j opens where the header went wrong', async (right, wrong, says, line) => {
    const { steps, start } = await firstFailure(weak, plainSolution(weak).replace(right, wrong))
    expect(steps[start].says).toMatch(/^The header of block 0x1000 goes wrong in this call/)
    expect(steps[start].says).toContain(says)
    expect(steps[start].marks[0]).toBe(`here: ${line}`)
    expect(start).toBeLessThan(steps.length - 1)
  })

  const early = ['build-clone-and-drop', 'build-weak', 'build-get-mut', 'make-mut']
  test.each(early)('invents no mistake for any fault in %s', async (id) => {
    const exercise = stage(id)
    const { faults, wrongAnswers } = await loadFaults(exercise.chapter)
    const right = plainSolution(exercise)
    const edits = [...faults, ...wrongAnswers].filter(
      ({ rejectedBy, find }) => rejectedBy?.[0] === id && right.split(find).length === 2,
    )
    expect(edits.length).toBeGreaterThan(2)
    for (const edit of edits) {
      const { steps, ending } = await firstFailure(exercise, applyEdit(right, edit))
      expect.soft(ending, edit.id).not.toBe('success')
      if (ending !== 'failure') continue
      expect.soft(steps.at(-2)?.says ?? '', edit.id).not.toMatch(/out of scope|scope ends early/)
    }
  })
})

test.each([
  ['build-clone-and-drop', plainSolution(stage('build-clone-and-drop'))],
  ['build-uninitialised', plainSolution(stage('build-uninitialised'))],
  ['build-new-cyclic', readText('tests/other-design.fixture.ts')],
])('no header goes wrong in a right answer to %s', async (id, source) => {
  const tests = await testsOf(stage(id), source)
  expect(tests.length).toBeGreaterThan(20)
  for (const [index, { name }] of tests.entries()) {
    const { ending, start, steps } = await replay(stage(id), source, index)
    expect.soft([ending, steps[start]?.says], name).toEqual(['success', undefined])
  }
})
