// Grades the graded tests: they must refuse the starter and every listed mistake, and accept the
// solution. One chapter alone: `npm run test:long -- tests/exercises.test.ts -t 03-weak`.
import { availableParallelism } from 'node:os'
import { afterAll, describe, expect, test } from 'vitest'
import { readText } from '../src/catalogue/files.ts'
import { applyEdit } from '../src/site/book/edit.ts'
import { loadFaults } from '../src/site/book/faults.ts'
import {
  listChapters,
  listExercises,
  solutionParts,
  solutionSource,
  starterSource,
} from '../src/catalogue/catalogue.ts'
import { Grader } from '../src/runner/node/grader.ts'

const exercises = listExercises()
const grader = new Grader({ lanes: Math.min(4, availableParallelism()) })
afterAll(() => grader.close())

function complaints({ problem, tests }) {
  const failures = tests
    .filter((it) => it.failure)
    .map(({ name, failure }) => ({ name, ...failure }))
  return problem ? [problem, ...failures] : failures
}

// Many edits start from the same file, which need only be graded once for each exercise.
const verdicts = new Map()

async function expectAccepted(exercise, source) {
  const key = `${exercise.id}\n${source}`
  if (!verdicts.has(key)) verdicts.set(key, grader.check(exercise, source))
  const verdict = await verdicts.get(key)
  expect(complaints(verdict)).toEqual([])
  expect(verdict.status).toBe('passed')
}

async function expectRejected(edit, id) {
  const exercise = exercises.find((it) => it.id === id)
  expect(exercise, `rejectedBy names ${id}, which is no exercise`).toBeDefined()
  const isOurs = solutionParts(exercise).includes(edit.file)
  const original = isOurs ? solutionSource(exercise) : readText(edit.file)
  // The edit has to be the reason for the rejection.
  if (!isOurs) await expectAccepted(exercise, original)

  const verdict = await grader.check(exercise, applyEdit(original, edit), { bail: true })
  // An edit that does not even load says nothing about the tests.
  if (verdict.problem?.test === undefined) expect(verdict.problem).toBeUndefined()
  expect(verdict.status).not.toBe('passed')
}

for (const { folder } of listChapters()) {
  const { faults, wrongAnswers } = await loadFaults(folder)
  const own = exercises.filter(({ chapter }) => chapter === folder)

  describe.concurrent(folder, () => {
    test('each exercise is tried with a wrong answer', () => {
      const tried = [...faults, ...wrongAnswers].flatMap(({ rejectedBy }) => rejectedBy)
      const untried = own.map(({ id }) => id).filter((id) => !tried.includes(id))
      expect(untried, `no rejectedBy in chapters/${folder}/faults.ts names these`).toEqual([])
    })

    for (const exercise of own) {
      test(`${exercise.id}: the starter loads, and fails`, async () => {
        const verdict = await grader.check(exercise, starterSource(exercise), { bail: true })
        expect(verdict.problem).toBeUndefined()
        expect(verdict.status).toBe('failed')
      })

      test(`${exercise.id}: the solution passes`, () =>
        expectAccepted(exercise, solutionSource(exercise)))
    }

    for (const edit of [...faults, ...wrongAnswers]) {
      for (const id of edit.rejectedBy) {
        test(`${id}: rejects ${edit.id}`, () => expectRejected(edit, id))
      }
    }
  })
}
