import { expect, test } from 'vitest'
import { verdictOf } from '../verdict.ts'
import { summary } from './wording.ts'

/** A `+` for each test that passes and a `-` for each that fails. */
function summaryOf(own, earlier = '', problem = undefined) {
  const groupsAt = (index) => (index < own.length ? [] : ['from build-new'])
  const marks = [...own, ...earlier]
  return summary(
    verdictOf([
      { type: 'collected', tests: marks.map((_, i) => ({ name: 'a', groups: groupsAt(i) })) },
      ...marks.flatMap((mark, index) => [
        { type: 'started', index },
        { type: 'finished', failure: mark === '-' ? { message: 'no' } : undefined },
      ]),
      { type: 'ended', problem },
    ]),
  )
}

test.each([
  [['+'], 'the test passes'],
  [['+', '++'], 'all 3 tests pass'],
  [['-'], '0 of 1 test passes'],
  [['+-'], '1 of 2 tests pass'],
  [['--', '+++'], '0 of 2 new; all 3 earlier ones still pass'],
  [['++', '+-+'], '2 of 2 new; 2 of 3 earlier ones pass'],
  [['+-', '--', { kind: 'loop' }], 'stopped; 1 of 2 new; 0 of 2 earlier ones pass'],
  [['', '', { kind: 'syntax' }], 'no test could run'],
  [['', '', { kind: 'empty-file' }], 'nothing to check'],
])('%j is "%s"', (run, words) => {
  expect(summaryOf(...run)).toBe(words)
})
