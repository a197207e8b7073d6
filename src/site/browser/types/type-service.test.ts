import { expect, test } from 'vitest'
import { bookFiles, typeFiles } from '../../../../docs/.vitepress/assets/files.ts'
import { listExercises } from '../../../catalogue/catalogue.ts'
import { typeErrorsIn } from '../../../runner/node/type-checker.ts'
import { TypeService } from './type-service.ts'

const files = { ...bookFiles(), ...typeFiles() }
const service = new TypeService(files)
const program = (source) => ({ path: 'playground.ts', source })

test('no starter has a type error', () => {
  for (const { starterPath: path } of listExercises()) {
    expect(service.problems({ path, source: files[path] }), path).toEqual([])
  }
})

test('finds the errors that the terminal finds', () => {
  const source = `import { MyRc } from 'reinventing-rc'
    import { nothing } from 'reinventing-rc/heap'
    using rc = MyRc.new({ n: 1 })
    rc.value.n = 2
    const first: number = [1][0]
    function loose(x) { return process }`
  const brief = ({ code, message }) => `${code} ${message}`
  const found = service.problems(program(source))
  expect(found.map(({ from, to }) => source.slice(from, to))).toEqual([
    'nothing',
    'n',
    'x',
    'process',
  ])
  expect(found.map(brief)).toEqual(typeErrorsIn(source).map(brief))
})

test('reports a syntax error alone', () => {
  const found = service.problems(program('const a: string = 1\nconst b = ('))
  expect(found).toMatchObject([{ kind: 'syntax', message: 'Expression expected.' }])
})

test('gives no type to a name that does not exist', () => {
  expect(service.typeAt(program('nothing'), 0)).toBeUndefined()
  expect(service.typeAt(program('let loose: any'), 4).signature).toBe('let loose: any')
})

test('describes an imported name as it was declared', () => {
  const source = "import { free } from 'reinventing-rc/heap'\nfree"
  const { signature } = service.typeAt(program(source), source.length - 1)
  expect(signature).toMatch(/^function free.*: void$/)
})

test("completes a class's static methods, without those of every function", () => {
  const source = 'class A { static make() {} }\nA.'
  expect(service.namesAt(program(source), source.length)).toEqual(['make', 'prototype'])
})

test("describes and completes what comes from a chapter's snapshot", () => {
  const source = "import { MyRc } from './chapters/03-weak/my-rc.ts'\nMyRc.new(1).clone()"
  const offset = source.indexOf('clone')
  expect(service.problems(program(source))).toEqual([])
  expect(service.typeAt(program(source), offset)).toMatchObject({
    signature: '(method) MyRc<number>.clone(): MyRc<number>',
    documentation: expect.stringContaining('Another owner'),
  })
  expect(service.namesAt(program(source), offset)).toEqual(['clone', 'drop', 'move', 'value'])
})

test('forgets an edit when another file is opened', () => {
  service.problems({ path: 'chapters/03-weak/my-rc.ts', source: '' })
  const source = "import { MyWeak } from './chapters/03-weak/my-rc.ts'"
  expect(service.problems(program(source))).toEqual([])
})

test("a program sees the reader's file as it comes, changes and goes", () => {
  const source = "import { n } from './my-rc.ts'\nexport const m: number = n"
  const codesWith = (own) => service.problems({ ...program(source), own }).map(({ code }) => code)
  const texts = [undefined, 'export const n = 1', "export const n = 'one'", undefined]
  expect(texts.map(codesWith)).toEqual([[2307], [], [2322], [2307]])
})
