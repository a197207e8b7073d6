import { readdirSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { listExercises, solutionSource, starterSource } from '../../src/catalogue/catalogue.ts'
import { exists, readText } from '../../src/catalogue/files.ts'
import { Grader } from '../../src/runner/node/grader.ts'
import { applyEdit } from '../../src/site/book/edit.ts'
import { exerciseFiles, writeBook } from '../../src/site/book/sample-book.fixture.ts'
import { scaffoldExercise } from './exercise.ts'

const wanted = { chapter: '01-one', id: 'second-owner', kind: 'debug' }
const book = (more) =>
  writeBook({ ...exerciseFiles('01-one', 'old'), 'chapters/02-two/index.md': '# Two\n', ...more })

test.each([
  ['01-one', 'its chapter'],
  ['02-two', 'a chapter that had none'],
])('the catalogue lists a new exercise of %s last in %s', (chapter) => {
  const root = book()
  const { paths } = scaffoldExercise({ ...wanted, chapter }, root)
  const [old, added] = listExercises(root)
  expect(old.id).toBe('old')
  expect(added).toMatchObject({ ...wanted, chapter, title: 'Second owner', hints: { length: 3 } })
  expect(paths).toEqual([added.pagePath, added.starterPath, added.testPath, added.solutionPath])
})

test('its tests pass the solution, and fail the starter and the wrong answer', async () => {
  const root = book()
  const { wrongAnswer } = scaffoldExercise(wanted, root)
  const exercise = listExercises(root).at(-1)
  const grader = new Grader({
    read: (path) => readText(path, exists(path, root) ? root : undefined),
  })
  onTestFinished(() => grader.close())
  const statusOf = async (source) => (await grader.check(exercise, source)).status

  expect(await statusOf(solutionSource(exercise, root))).toBe('passed')
  expect(await statusOf(starterSource(exercise, root))).toBe('failed')
  expect(await statusOf(applyEdit(readText(wrongAnswer.file, root), wrongAnswer))).toBe('failed')
})

test.each([
  ['an unknown chapter', { chapter: '03-x' }, 'no chapter 03-x. The chapters are 01-one, 02-two.'],
  ['an id with capitals', { id: 'My_Id' }, '"My_Id" cannot be an id'],
  ['an id that is a path', { id: '../up' }, 'lower-case words joined by hyphens'],
  ['an empty id', { id: '' }, 'cannot be an id'],
  ["another chapter's id", { chapter: '02-two', id: 'old' }, 'by chapters/01-one/exercises/old.md'],
  ['a file in the way', { id: 'draft' }, 'solutions/01-one/draft.ts is there already'],
  ["an id too long for the tests' file name", { id: 'a'.repeat(250) }, 'too long'],
])('%s is refused, and nothing is written', (_, change, message) => {
  const root = book({ 'solutions/01-one/draft.ts': '// mine' })
  const before = readdirSync(root, { recursive: true })
  expect(() => scaffoldExercise({ ...wanted, ...change }, root)).toThrow(message)
  expect(readdirSync(root, { recursive: true })).toEqual(before)
  expect(readText('solutions/01-one/draft.ts', root)).toBe('// mine')
})
