import { expect, test } from 'vitest'
import { findReach, setback } from './reach.ts'
import { refusal, verdictOf } from './verdict.ts'

const stages = [...'abcd'].map((id) => ({ id }))

/** The verdict of a stage on a text that fails the tests of the stages in `failing`. */
function verdictOn({ id }, failing) {
  const earlier = stages.map((it) => it.id).filter((it) => it < id)
  const tests = [
    { name: id, groups: [] },
    ...earlier.map((it) => ({ name: it, groups: [`from ${it}`] })),
  ]
  return verdictOf([
    { type: 'collected', tests },
    ...tests.flatMap(({ name }, index) => [
      { type: 'started', index },
      { type: 'finished', failure: failing.includes(name) ? { message: 'No.' } : undefined },
    ]),
  ])
}

async function reachOf(current, wanted, failing, first = verdictOn({ id: current }, failing)) {
  let runs = ''
  const reach = await findReach(stages, wanted, new Map([[current, first]]), async (stage) => {
    runs += stage.id
    return verdictOn(stage, failing)
  })
  return [reach.count, runs, setback(reach, { id: current }, wanted)?.text]
}

test.each([
  ['the next stage is unfinished', 'c', 2, 'c', [2, '', undefined]],
  ['an early stage passes, and so do the rest', 'a', 4, '', [4, 'd', undefined]],
  ['an early stage passes, and a later one broke', 'a', 4, 'c', [2, 'dc', 'This broke `c`.']],
  ['an earlier stage broke', 'd', 3, 'b', [1, 'b', 'This broke `b`.']],
  ['this stage broke', 'b', 4, 'b', [1, '', 'This broke `b`.']],
])('%s', async (_, current, wanted, failing, outcome) => {
  expect(await reachOf(current, wanted, failing)).toEqual(outcome)
})

test('a stage that fails only after a newer test is not blamed', async () => {
  const spoilt = verdictOn({ id: 'c' }, 'abc')
  expect(await reachOf('c', 2, 'c', spoilt)).toEqual([2, 'ab', undefined])
})

test('a file that does not load is blamed on no stage', async () => {
  const verdict = refusal({ kind: 'syntax', message: 'Syntax error.' })
  const reach = await findReach(stages, 3, new Map(), async () => verdict)
  expect([reach.count, setback(reach, stages[3], 3)]).toEqual([0, undefined])
})
