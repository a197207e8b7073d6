import { expect, test } from 'vitest'
import { writeBook } from '../site/book/sample-book.fixture.ts'
import { CatalogueError } from './catalogue-error.ts'
import { listChapters, listExercises, solutionSource } from './catalogue.ts'

const body = '# Title\n\nTask.\n\n## Hint\n\nOne.\n\n## Hint\n\nTwo.\n\n## Solution\n\nWhy.\n'
const page = (settings = 'kind: use\norder: 1', text = body) => `---\n${settings}\n---\n\n${text}`

test('exercises come by chapter, then by their order', () => {
  const root = writeBook({
    'chapters/01-a/index.md': '# First\n',
    'chapters/01-a/exercises/apple.md': page('kind: use\norder: 2'),
    'chapters/01-a/exercises/pear.md': page('kind: build\norder: 1\ncut: [MyRc.new]'),
    'chapters/02-b/exercises/fig.md': page().replaceAll('\n', '\r\n'),
  })
  const exercises = listExercises(root)
  expect(exercises.map(({ id }) => id)).toEqual(['pear', 'apple', 'fig'])
  expect(exercises[0]).toMatchObject({
    chapter: '01-a',
    cut: ['MyRc.new'],
    title: 'Title',
    task: 'Task.',
    hints: ['One.', 'Two.'],
    explanation: 'Why.',
    testPath: 'exercises/01-a/pear.test.ts',
  })
  expect(listChapters(root)[0]).toEqual({ folder: '01-a', number: 1, title: 'First' })
})

test('a line in a code block is no heading', () => {
  const task = '```sh\n# a comment\n```'
  const root = writeBook({
    'chapters/01-a/exercises/x.md': page(undefined, body.replace('Task.', task)),
  })
  expect(listExercises(root)[0].task).toBe(task)
})

test('a solution that points at a snapshot gives the snapshot', () => {
  const root = writeBook({
    'chapters/01-a/exercises/x.md': page(),
    'chapters/01-a/my-rc.ts': 'export class MyRc {}\n',
    'solutions/01-a/x.ts': "// See the chapter.\nexport * from '../../chapters/01-a/my-rc.ts'\n",
  })
  expect(solutionSource(listExercises(root)[0], root)).toBe('export class MyRc {}\n')
})

const inParts = {
  'chapters/01-a/exercises/x.md': page('kind: build\norder: 1'),
  'chapters/01-a/my-rc.ts':
    "import { type B, c } from 'heap'\n\nexport class MyRc {}\nexport function shared() {}\n",
  'chapters/01-a/more.ts':
    "// More.\nimport {\n  a,\n  B,\n} from 'heap'\nimport { shared } from './my-rc.ts'\n\nexport const more = shared\n",
  'chapters/01-a/index.ts': "export { more } from './more.ts'\nexport { MyRc } from './my-rc.ts'\n",
  'solutions/01-a/x.ts': "export * from '../../chapters/01-a/index.ts'\n",
}

test('a solution in several files is one stage, which exports only what their index names', () => {
  const root = writeBook(inParts)
  const [exercise] = listExercises(root)
  expect(exercise.isStage).toBe(true)
  expect(solutionSource(exercise, root).split('\n\n')).toEqual([
    "import { a, B, c } from 'heap'",
    'export class MyRc {}\nfunction shared() {}',
    '// More.',
    'export const more = shared\n',
  ])
})

test('an index that does not name its exports is refused', () => {
  const root = writeBook({ ...inParts, 'chapters/01-a/index.ts': "export * from './more.ts'\n" })
  expect(() => solutionSource(listExercises(root)[0], root)).toThrow('must name its exports')
})

test.each([
  ['front matter', body],
  ['`kind` must be', page('kind: quiz\norder: 1')],
  ['`order` must be', page('kind: use')],
  ['`cuts` is not one of', page('kind: use\norder: 1\ncuts: [a]')],
  ['`cut` must be a list', page('kind: use\norder: 1\ncut: a')],
  ['"# Title"', page(undefined, body.replace('# Title', ''))],
  ['"## Hints" is neither', page(undefined, body.replace('## Hint', '## Hints'))],
  ['no text under "## Hint"', page(undefined, body.replace('One.', ''))],
  ['end with "## Solution"', page(undefined, body.replace('## Solution', ''))],
])('a malformed page is refused by name: %s', (reason, text) => {
  const root = writeBook({ 'chapters/01-a/exercises/x.md': text })
  expect(() => listExercises(root)).toThrow('chapters/01-a/exercises/x.md: ')
  expect(() => listExercises(root)).toThrow(reason)
  expect(() => listExercises(root)).toThrow(CatalogueError)
})

test('two exercises cannot share an id', () => {
  const root = writeBook({
    'chapters/01-a/exercises/x.md': page(),
    'chapters/02-b/exercises/x.md': page(),
  })
  expect(() => listExercises(root)).toThrow(/01-a.* and .*02-b.* the same id, x/)
  expect(() => listExercises(root)).toThrow(CatalogueError)
})
