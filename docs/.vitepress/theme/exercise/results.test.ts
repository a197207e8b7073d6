import { expect, test } from 'vitest'
import { arrange } from '../../../../src/runner/report/arrange.ts'
import { refusal, verdictOf } from '../../../../src/runner/verdict.ts'
import { groupsOf, marksOf, tally } from './results.ts'

const loop = { kind: 'loop', message: 'Still running.', line: 9 }
const outcomes = [undefined, { message: 'First.', line: 4 }, { message: 'Second.' }]
const verdict = verdictOf([
  {
    type: 'collected',
    tests: [...'abcde'].map((name) => ({ name, groups: [name < 'd' ? 'new' : 'old', name] })),
  },
  ...outcomes.flatMap((failure, index) => [
    { type: 'started', index },
    { type: 'finished', failure },
  ]),
  { type: 'started', index: 3 },
  { type: 'ended', problem: loop },
])

test('the first failure leads, then the test that was stopped, with the reason', () => {
  const { leading, problem } = arrange(verdict)
  expect(leading.map(({ index, failure }) => [index, failure.message])).toEqual([
    [1, 'First.'],
    [3, 'Still running.'],
  ])
  expect(problem).toBeUndefined()
})

test('the other tests are counted under their outermost group', () => {
  const groups = groupsOf(arrange(verdict).others)
  expect(groups.map(({ name, entries }) => `${name}: ${tally(entries)}`)).toEqual([
    'new: 1 failed, 1 passed',
    'old: 1 not run',
  ])
})

test('a problem before any test stands by itself', () => {
  const problem = { kind: 'syntax', message: 'Syntax error.', line: 2, column: 5 }
  expect(arrange(refusal(problem))).toEqual({ leading: [], problem, others: [] })
})

test('every failure with a line is marked, and so is the problem', () => {
  expect(marksOf(verdict)).toEqual([
    { line: 4, message: 'First.' },
    { line: 9, message: 'Still running.' },
  ])
})

test('a later failure does not take the place of a first one that has no line', () => {
  const tests = [{ failure: { message: 'First.' } }, { failure: { message: 'Next.', line: 7 } }]
  expect(marksOf({ tests })).toEqual([{ line: 7, message: 'Next.', isLater: true }])
})
