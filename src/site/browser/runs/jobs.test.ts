import { expect, test } from 'vitest'
import { libraryEntries } from '../../../catalogue/package-root.ts'
import { GUARD } from '../../../runner/web/guard.ts'
import { Jobs } from './jobs.ts'
import { librarySpecifiers } from '../../../runner/web/specifiers.ts'

const exercise = { starterPath: 'a.ts', testPath: 'a.test.ts' }
const jobs = new Jobs({
  'a.ts': '',
  'a.test.ts': `import './a.ts'`,
  'book/one.ts': `import './two.ts'`,
  'book/two.ts': `import './one.ts'; import 'reinventing-rc/heap'`,
  'book/disk.ts': `import 'node:fs'`,
})

test('a browser offers every entry of the package', () => {
  expect(librarySpecifiers).toEqual(libraryEntries.map(({ specifier }) => specifier))
})

test('a program brings the files that it imports, and no other', () => {
  const { modules } = jobs.program('a.ts', `import './book/one.ts'`)
  expect(Object.keys(modules)).toEqual(['a.ts', 'book/one.ts', 'book/two.ts'])
})

test.each([
  ['lodash', "a.ts imports 'lodash', which is not available here."],
  ['./book/disk.ts', "book/disk.ts imports 'node:fs', which is part of Node."],
  ['./book/one', 'A relative import ends in .ts.'],
  ['./constructor', 'the book has no constructor.'],
])('an import of %s is refused at its line', (specifier, text) => {
  expect(jobs.program('a.ts', `\nimport '${specifier}'`)).toEqual({
    problem: { kind: 'forbidden-import', message: expect.stringContaining(text), line: 2 },
  })
})

test.each([
  ['let a = (1 +;', 1, 13],
  ['let a\nlet a', 2, 5],
  ['class A {\n  constructor() {}\n  constructor() {}\n}', 3, 3],
  ['function f() {\n  break\n}', 2, 3],
  ['function f() {\n  await f()\n}', 2, 3],
  ['class A {\n  f() { return this.#b }\n}', 2, 21],
])('the syntax error in %j is placed, in every kind of run', (source, line, column) => {
  const refused = { problem: { kind: 'syntax', line, column } }
  expect(jobs.check(exercise, source)).toMatchObject(refused)
  expect(jobs.replay(exercise, source, 0)).toMatchObject(refused)
  expect(jobs.program('a.ts', source)).toMatchObject(refused)
  expect(jobs.main('a.ts', source)).toMatchObject(refused)
})

test('only main runs without the guard', () => {
  const source = 'for (;;) {}'
  const all = [
    jobs.check(exercise, source),
    jobs.replay(exercise, source, 0),
    jobs.program('a.ts', source),
    jobs.main('a.ts', source),
  ]
  expect(all.map(({ modules }) => modules['a.ts'].includes(GUARD))).toEqual([
    true,
    true,
    true,
    false,
  ])
})
