import { structuredPatch } from 'diff'
import { expect, test } from 'vitest'
import { listExercises } from '../../../src/catalogue/catalogue.ts'
import { exerciseData } from './exercise-data.ts'

const exercises = listExercises()

test.each(exercises.filter(({ cut, fault }) => cut && !fault))(
  'the solution of $id differs from its starter only where there is a TODO',
  (exercise) => {
    const { starter, preamble, solution } = exerciseData(exercise)
    const { hunks } = structuredPatch('', '', starter, preamble + solution, '', '', { context: 0 })
    expect(hunks).not.toEqual([])
    expect(hunks.filter(({ lines }) => !lines.some((line) => /^-.*TODO/.test(line)))).toEqual([])
  },
)

test('each exercise leads to the next, across chapters, and the last to none', () => {
  const pages = exercises.map(({ pagePath }) => `/${pagePath.replace(/md$/, 'html')}`)
  const links = exercises.map((exercise) => exerciseData(exercise).next?.href)
  expect(links).toEqual([...pages.slice(1), undefined])
})
