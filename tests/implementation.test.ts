// Answers that rebuild the library: borrowed, unfinished, or calling themselves for ever.
import { afterAll, describe, expect, test } from 'vitest'
import { plainSolution } from '../src/catalogue/bodies.ts'
import { listExercises, solutionSource } from '../src/catalogue/catalogue.ts'
import { Grader } from '../src/runner/node/grader.ts'

const grader = new Grader({ lanes: 2 })
afterAll(() => grader.close())

const exercises = listExercises()
const named = (id) => exercises.find((it) => it.id === id)
const stages = exercises.filter(({ isStage }) => isStage).map(({ id }) => id)
const weak = named('build-weak')
const ours = solutionSource(weak)
const messagesOf = ({ tests }) => tests.flatMap(({ failure }) => failure?.message ?? [])

function edited(source, find, replace) {
  expect(source).toMatch(find)
  return source.replace(find, replace)
}

describe.concurrent("the library's answer", () => {
  const refused = { kind: 'forbidden-import', message: expect.stringContaining('finished answer') }
  const from = `from 'reinventing-rc'`

  test.each([...stages, 'never-freed', 'weak-sees-write'])('is refused in %s', async (id) => {
    const verdict = await grader.check(named(id), `export * ${from}\nexport class RcMut {}`)
    expect(verdict).toMatchObject({ status: 'error', passed: 0, problem: refused })
  })

  test.each([
    `export { MyRc, MyWeak } ${from}`,
    `import { MyRc as A } ${from}; export { A as MyRc }`,
    `import * as all ${from}; export const MyRc = all['My' + 'Rc']`,
    `export const { MyRc } = await import('reinventing-rc')`,
    `export const { MyRc } = require('reinventing-rc')`,
    `import { MyRc as A } ${from}; export class MyRc extends A {}`,
    `import { MyRc as A } ${from}; export class MyRc { static new(it) { try { return A.new(it) } catch {} } }`,
    `import { traced } from 'reinventing-rc/tracing'; export const MyRc = traced({ trace() {} }).constructor`,
    `import { adopt } from 'reinventing-rc/adopt'; export const MyRc = adopt`,
  ])('is refused as `%s`', async (source) => {
    expect(await grader.check(weak, source)).toMatchObject({ status: 'error', problem: refused })
  })

  test.each([
    ['drop-glue', `export * ${from}`],
    ['drop-glue', `import * as all ${from}; export const dropFields = (it) => all.dropFields(it)`],
    ['ref-cell', `export { RefCell } ${from}`],
    ['ref-cell', `import { RefCell as A } ${from}; export class RefCell extends A {}`],
  ])('is refused in %s, whose starter exports it, as `%s`', async (id, source) => {
    const verdict = await grader.check(named(id), source)
    expect(verdict).toMatchObject({ status: 'error', passed: 0, problem: refused })
  })

  test('may be named as a type or left unused, and its helpers may be used', async () => {
    const head = `import { MyRc as Unused, type MyWeak as Theirs, throwAll } ${from}
      import * as all ${from}
      throwAll([]); new all.RcError('consumed-handle', '')`
    expect(await grader.check(weak, `${head}\n${ours}`)).toMatchObject({ status: 'passed' })
  })
})

describe.concurrent('"Next to write"', () => {
  test.each(stages)('is all that %s says to a file of comments', async (id) => {
    const verdict = await grader.check(named(id), '// Mine.')
    expect(verdict).toMatchObject({ status: 'failed', passed: 0 })
    expect(messagesOf(verdict).filter((it) => !it.includes('Next to write: '))).toEqual([])
  })

  test.each([
    ['  upgrade(', '  other(', '`upgrade`, in `MyWeak`.'],
    ['get value(', 'get other(', '`value`, in `MyRc`.'],
    ['[Symbol.dispose](', 'other(', '`[Symbol.dispose]`, in `MyRc`.'],
    ['static downgrade', 'downgrade', 'The class has one, but it must be static.'],
  ])('is all that is said where `%s` became `%s`', async (find, replace, words) => {
    const messages = messagesOf(await grader.check(weak, edited(ours, find, replace)))
    expect(messages[0]).toContain(words)
    expect(messages.filter((it) => !it.includes('Next to write: '))).toEqual([])
  })

  test('is not said of a member that each handle has for itself', async () => {
    const source = edited(ours, /^ {2}upgrade\(\)(.*) \{$/m, 'upgrade = ()$1 => {')
    expect(await grader.check(weak, source)).toMatchObject({ status: 'passed' })
  })
})

describe.concurrent('an overflow', () => {
  test('in MyRc.new ends the run at once, and names the call', async () => {
    const call = 'return MyRc.new(value, destroy)'
    const source = edited(ours, /(static new<[^]*?)return new MyRc\(.*/, `$1${call}`)
    const line = source.split('\n').findIndex((it) => it.includes(call)) + 1
    const { problem, tests } = await grader.check(weak, source)
    const message = `The stack overflowed: \`MyRc.new\` keeps calling itself at line ${line}.`
    expect(problem).toMatchObject({ kind: 'overflow', message, line })
    expect(tests.filter(({ status }) => status === 'failed')).toHaveLength(1)
  })

  test("on a test's long chain fails only that test", async () => {
    const before = plainSolution(named(stages[stages.indexOf('deep-chain') - 1]))
    const verdict = await grader.check(named('deep-chain'), before)
    expect(verdict.problem).toBeUndefined()
    expect(messagesOf(verdict).join()).toContain('The stack overflowed')
  })
})
