import { expect, test } from 'vitest'
import { overviewOf } from './overview.ts'
import { noWork, type Work } from './work.ts'

const passed: Work = { ...noWork, draft: 'x', at: 9, verdict: { status: 'passed', source: 'x' } }
const editedAt = (at: number): Work => ({ ...noWork, draft: 'x', at })

test.each<[string, Record<string, Work>, string | undefined, number, number]>([
  ['the first, at first', {}, 'a', 0, 0],
  ['the first that is untouched', { a: passed, c: passed }, 'b', 2, 0],
  ['the unfinished one edited last', { a: passed, b: editedAt(1), c: editedAt(2) }, 'c', 1, 2],
  ['none, once all pass', { a: passed, b: passed, c: passed, gone: editedAt(1) }, undefined, 3, 0],
])('the exercise to go on with is %s', (_, records, next, passed, started) => {
  const overview = overviewOf(
    [{ id: 'a' }, { id: 'b' }, { id: 'c' }],
    (id) => records[id] ?? noWork,
  )
  expect(overview).toMatchObject({ passed, started })
  expect(overview.next?.exercise.id).toBe(next)
})
