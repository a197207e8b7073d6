import { afterAll, describe, expect, test } from 'vitest'
import { readText } from '../../catalogue/files.ts'
import { beyondTheLanguage, withinTheLanguage } from '../engine/language.fixture.ts'
import { Grader } from './grader.ts'
import { TAKE_PROCESS } from './way-out.fixture.ts'

const files = new Map()
const read = (path) => files.get(path) ?? readText(path)
const grader = new Grader({ lanes: 2, read, limits: { memoryMb: 150, outputChars: 100_000 } })
afterAll(() => grader.close())

const starterPath = 'exercises/99-demo/double.ts'
files.set(starterPath, 'export const double = (n: number) => n')
const right = 'export const double = (n: number) => n * 2'
const doubling = `
  test('zero', async () => expect(await double(0)).toBe(0), 400)
  test('two', async () => expect(await double(2)).toBe(4), 400)
  test('three', async () => expect(await double(3)).toBe(6), 400)`

/** The tests start on line 2 of their file. */
function check(source, tests = doubling) {
  const testPath = `exercises/99-demo/double${files.size}.test.ts`
  const imports = [
    `import { afterEach, beforeEach, describe, expect, test } from 'vitest'`,
    `import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'`,
    `import { double } from './double.ts'`,
  ]
  files.set(testPath, `${imports.join(';')}\n${tests}`)
  return grader.check({ starterPath, testPath }, source)
}

/** A right answer but for `code`, which is on line 3 and runs in the test named 'two'. */
const answerWith = (code) =>
  `export async function double(n: number) {\n  if (n === 2) {\n${code}\n  }\n  return n * 2\n}`
const patient = doubling.replaceAll(', 400', ', 20_000')

describe.concurrent('results', () => {
  test('a right answer passes', async () => {
    expect(await check(right)).toMatchObject({ status: 'passed', passed: 3, total: 3 })
  })

  test('a wrong value gives a diff without colour, and the line of the test', async () => {
    const { status, tests } = await check(
      right,
      `test('a', () => expect([double(1)]).toEqual([3]))`,
    )
    expect(status).toBe('failed')
    expect(tests[0].failure).toMatchObject({
      message: 'expected [ 2 ] to deeply equal [ 3 ]',
      diff: '- Expected\n+ Received\n\n  [\n-   3,\n+   2,\n  ]',
      testLine: { line: 2 },
    })
  })

  test.each([
    ['a helper', 'expectTwo(2)'],
    ["a helper's own callback", 'expectTwos([1, 2])'],
    ['a helper that a callback calls', '[2].forEach((n) =>\n expectTwo(n))'],
    ['a callback', '[2].forEach((n) =>\n expect(n).toBe(1))'],
    ['an async helper', 'await expectTwoLater(2)'],
  ])("a failure in %s gives the line in the test's body", async (_, call) => {
    const source = `const expectTwo = (n) => expect(double(n)).toBe(2)
      function expectTwos(all) { all.forEach((n) => expect(double(n)).toBe(2)) }
      async function expectTwoLater(n) { await null; expectTwo(n) }
      test('a', async () => {
        expectTwo(1);
        ${call}
      })`
    const { tests } = await check(right, source)
    // The imports take one line, and the test's closing bracket another.
    expect(tests[0].failure.testLine.line).toBe(source.split('\n').length)
  })

  test("a throw names the learner's line, and later tests still run", async () => {
    const { passed, tests } = await check(answerWith('throw new RangeError("no")'))
    expect(passed).toBe(2)
    expect(tests[1].failure).toMatchObject({ message: 'RangeError: no', line: 3 })
  })

  test("a leak names the learner's line", async () => {
    const source = `import { MyRc } from 'reinventing-rc'\nexport function double() {\nMyRc.new(1) }`
    const { tests } = await check(source, `underCheckedHeap(); test('a', () => double())`)
    expect(tests[0].failure.message).toContain('double.ts:3')
    expect(tests[0].failure.line).toBe(3)
  })

  test("an error comes before the errors of `using`'s clean-up", async () => {
    const code = 'using x = { [Symbol.dispose]() { throw Error("second") } }; throw Error("first")'
    expect((await check(answerWith(code))).tests[1].failure.message).toBe('first\n\nThen: second')
  })

  test.each([
    ['throw undefined', 'threw undefined'],
    [`JSON.stringify([...Array(1e5)].reduce((inner) => [inner], []))`, 'stack overflowed'],
    ['void Promise.reject(new Error("stray"))', 'stray'],
    ['await new Promise(() => setTimeout(() => { throw new Error("late") }))', 'late'],
  ])('`%s` fails its own test only', async (code, message) => {
    const { tests } = await check(answerWith(code))
    expect(tests.map((it) => it.status)).toEqual(['passed', 'failed', 'passed'])
    expect(tests[1].failure.message).toContain(message)
  })

  test('output goes to the test that printed it, and is bounded', async () => {
    const verdict = await check(answerWith('for (let i = 0; i < 5000; i++) console.log({ i })'))
    expect(verdict.status).toBe('passed')
    expect(verdict.tests[0].output).toBe('')
    expect(verdict.tests[1].output).toMatch(/^{ i: 0 }\n[^]{1900,2100}cut short\)\n$/)
  })

  test("hooks, tables and matchers behave as vitest's", async () => {
    const { tests } = await check(
      right,
      `beforeEach(() => { console.log('before'); return () => console.log('clean') })
       afterEach(() => console.log('after'))
       describe('group', () => {
         afterEach((context) => console.log(context.task.result.state))
         test.each([[1, 2], [2, 5]])('%i gives %i', (n, m) => expect(double(n)).toBe(m))
       })
       test.each([{ n: 1 }])('row $n', async (row) => {
         expect(row).toEqual({ n: expect.any(Number) })
         expect(row.n).toBeOneOf([1, 2])
         await expect(Promise.reject(new Error('no'))).rejects.toThrow(/no/)
       })`,
    )
    expect(tests).toMatchObject([
      { name: '1 gives 2', groups: ['group'], output: 'before\npass\nafter\nclean\n' },
      { name: '2 gives 5', status: 'failed', output: 'before\nfail\nafter\nclean\n' },
      { name: 'row 1', groups: [], status: 'passed' },
    ])
  })

  test("graded tests may use Node's modules", async () => {
    const tests = `import { Worker } from 'node:worker_threads'
      test('a', () => new Promise((done) => new Worker('', { eval: true }).on('exit', done)))`
    expect((await check(right, tests)).status).toBe('passed')
  })
})

describe.concurrent('a file that cannot be tested', () => {
  test.each([
    [' \n', 'missing', { kind: 'empty-file' }],
    [`${right}\nlet x = (1 +;`, 'error', { kind: 'syntax', line: 2, column: 13 }],
    [`${right}\nlet x; let x`, 'error', { kind: 'syntax' }],
    [`${right}\nimport fs from 'node:fs'`, 'error', { kind: 'forbidden-import', line: 2 }],
    [`export * from '../../chapters/01-layout/my-rc.ts'`, 'error', { kind: 'forbidden-import' }],
    [`${right}\nawait import('vitest')`, 'error', { kind: 'forbidden-import', line: 2 }],
    [right.replace('export', ''), 'error', { message: expect.stringContaining('`double`') }],
    [`${right}\nthrow new Error('early')`, 'error', { kind: 'load', line: 2 }],
  ])('%j', async (source, status, problem) => {
    expect(await check(source)).toMatchObject({ status, problem, passed: 0 })
  })

  test('no test ran: that is a failure', async () => {
    expect(await check(right, '')).toMatchObject({
      status: 'failed',
      problem: { kind: 'no-tests' },
    })
  })
})

describe.concurrent('an overflow', () => {
  test.each([
    ['const f = () => f() + 1; f()', '`f` keeps calling itself at line 3.'],
    [
      'function even() { odd() }\nfunction odd() { even() }\nodd()',
      '`even` keeps calling itself at line 3, through `odd` (line 4).',
    ],
  ])('in `%s` ends the run', async (code, words) => {
    const { status, problem, tests } = await check(answerWith(code))
    expect(status).toBe('failed')
    const message = `The stack overflowed: ${words}`
    expect(problem).toMatchObject({ kind: 'overflow', message, line: 3, test: 'two' })
    expect(tests.map((it) => it.status)).toEqual(['passed', 'failed', 'not-run'])
  })

  test.each([
    'expect(double).toThrow()',
    'expect(double).toThrow(TypeError)',
    'expect(double).not.toThrow()',
    'try { double() } catch (cause) { throw new Error("refused", { cause }) }',
  ])('is not hidden by `%s`', async (body) => {
    const source = 'export function double() { double() }'
    const { problem } = await check(source, `test('a', () => { ${body} })`)
    expect(problem).toMatchObject({ kind: 'overflow', line: 1 })
  })
})

test.each(['toEqual([0])', 'toStrictEqual([0])', 'toMatchObject([0])'])(
  'the diff of %s shows the value before `using` cleans up',
  async (matcher) => {
    const body = `const log = [1]; using _ = { [Symbol.dispose]: () => log.push(77) }`
    const { tests } = await check(right, `test('a', () => { ${body}; expect(log).${matcher} })`)
    expect(tests[0].failure.diff).toBe('- Expected\n+ Received\n\n  [\n-   0,\n+   1,\n  ]')
  },
)

describe.concurrent("an answer's language", () => {
  test.each(beyondTheLanguage)('lacks `%s`, and says so', async (code, name) => {
    const { tests } = await check(answerWith(code))
    expect(tests[1].failure).toMatchObject({ line: 3, message: expect.stringContaining(name) })
    expect(tests[1].failure.message).toContain('ES2023')
  })

  test('has what its types have', async () => {
    const { tests } = await check(answerWith(withinTheLanguage))
    expect(tests.map((it) => it.failure ?? it.status)).toEqual(['passed', 'passed', 'passed'])
  })

  test('does not bind the tests', async () => {
    const tests = `test('a', () => expect(Buffer.from(process.version)[0]).toBe(118))`
    expect((await check(right, tests)).status).toBe('passed')
  })

  test.each([`'node:' + 'fs'`, `'../../chapters/' + 'leak-check.helper.ts'`])(
    'has no import(%s)',
    async (name) => {
      const { problem } = await check(answerWith(`try { await import(${name}) } catch {}`))
      expect(problem).toMatchObject({ kind: 'forbidden-import' })
    },
  )
})

describe.concurrent('limits', () => {
  test.each([
    ['for (;;) {}', 'timeout', { kind: 'loop', line: 3 }],
    ['for (;;) await null', 'timeout', { kind: 'loop' }],
    ['await new Promise(() => {})', 'timeout', { kind: 'stuck' }],
    ['await new Promise(() => setInterval(() => {}, 50))', 'timeout', { kind: 'stuck' }],
    [`${TAKE_PROCESS} process.exit(0)`, 'error', { kind: 'exit', line: 3 }],
  ])('`%s` is stopped and named', async (code, status, problem) => {
    expect(await check(answerWith(code))).toMatchObject({ status, problem, total: 3 })
  })

  // No `total` here: the kill can land before the process has passed on the list of tests.
  test('an answer that kills its own process is stopped and named', async () => {
    const verdict = await check(answerWith(`${TAKE_PROCESS} process.kill(process.pid, "SIGKILL")`))
    expect(verdict).toMatchObject({ status: 'error', problem: { message: expect.any(String) } })
  })

  test.each([
    ['for (;;) console.log("again")', { kind: 'output', line: 3 }],
    ['for (const a = []; ; ) a.push(new Array(1e5).fill(0))', { kind: 'memory' }],
    ['for (const a = []; ; ) a.push(new Uint8Array(1e6).fill(1))', { kind: 'memory' }],
  ])('`%s` is stopped before its time is up', async (code, problem) => {
    const verdict = await check(answerWith(code), patient)
    expect(verdict).toMatchObject({ status: 'error', problem: { ...problem, test: 'two' } })
  })

  test('a stopped run names its test and keeps the results before it', async () => {
    const { problem, tests } = await check(answerWith('while (true) {}'))
    expect(problem.test).toBe('two')
    expect(tests.map((it) => it.status)).toEqual(['passed', 'failed', 'not-run'])
  })

  test('a timer left running does not fail a right answer', async () => {
    expect((await check(answerWith('setInterval(() => {}, 5)'))).status).toBe('passed')
  })

  test('time without the processor, as on a busy machine, is not charged', async () => {
    const code = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1200)'
    expect((await check(answerWith(code))).status).toBe('passed')
  })

  test('a changed global does not reach the next check', async () => {
    const source = `if (globalThis.seen) throw new Error('seen'); globalThis.seen = true; ${right}`
    for (let run = 0; run < 3; run++) expect((await check(source)).status).toBe('passed')
  })
})
