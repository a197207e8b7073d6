import { describe, expect, test } from 'vitest'
import { compile } from '../compile/compile.ts'
import { createLoader } from '../engine/modules.ts'
import type { Problem } from '../verdict.ts'
import { addGuard } from './add-guard.ts'
import { GUARD, Guard } from './guard.ts'

/** Allows 1 s, on a clock that moves `tickMs` at each look and as far as `pass(ms)` says. */
async function run(source: string, tickMs = 0) {
  const problems: Problem[] = []
  let time = 0
  const guard = new Guard(
    (problem) => problems.push(problem),
    () => (time += tickMs),
  )
  guard.restart(1000)
  const code = addGuard(compile(source, 'a.ts'))
  const globals = { [GUARD]: guard, pass: (ms: number) => (time += ms) }
  const loader = createLoader({ compiled: () => code, host: () => undefined, globals })
  const { result, error } = await loader.run('a.ts').catch((error) => ({ result: null, error }))
  return { result, error, problems }
}

describe('guarded code means what it did', () => {
  test.each([
    ['let result = 0; for (const n of [1, 2]) result += n', 3],
    ['let result = 0; do result++; while (result < 3)', 3],
    ['let result = 0; if (result) while (false); else result = 7', 7],
    ['let result = 0; a: b: for (const n of [1, 2]) for (;;) { result += n; continue a }', 3],
    ['let result = ""; for await (const s of ["a", "b"]) result += s', 'ab'],
    ['const result = []; for (let i = 0; i < 2; i++) result.push(i, ...[9])', [0, 9, 1, 9]],
    [
      'const result = []; [1, 2].forEach((n) => { result.unshift(() => n) }); result.pop(); result[0] = result[0]()',
      [2],
    ],
    ['const result = ((a) => (b) => ({ a, b }))(1)(2)', { a: 1, b: 2 }],
    ['function f() { return g(); function g() { return 4 } } const result = f()', 4],
    ['function f() { for (;;) return 5 } const result = f()', 5],
    [
      'class A { constructor(public n) {} } class B extends A { constructor() { super(6) } get m() { return this.n } } const result = new B().m',
      6,
    ],
    ['let result = 0; const sum = { add: (n) => (result += n) }; sum.add(5e6)', 5e6],
    ['let result = 1; const add = (n) => (result += n); result += add(2)', 4],
    ['let result = null; for (const n of [1, 2]) result = [n, result]', [2, [1, null]]],
    ['const result = [[]]; let i = 0; result[i++][0] = i; (() => result.push(2))()', [[1], 2]],
    ['const list = null; list?.push(missing); const result = 8', 8],
    ['const o = { set(f) { this.f = f } }; o.set(async () => 9); const result = await o.f()', 9],
  ])('%s', async (source, result) => {
    expect(await run(`${source}\nexport { result }`)).toEqual({ result, problems: [] })
  })

  test('an error keeps its line', async () => {
    const { error } = await run('for (;;) {\n  [].push(\n    (() =>\n      null.x)(),\n  )\n}')
    expect(error.stack).toMatch(/^.*\n.*a\.ts:4:/)
  })
})

describe('an endless loop is stopped once, and named', () => {
  test.each([
    ['the outer of two', 'let n\nwhile (true)\n  for (let i = 0; i < 100; i++) n = i', 2],
    ['the inner of two', 'for (const n of [1, 2])\n  while (n) {}', 2],
    ['the caller of another', 'function f() {\n  for (const n of [1, 2]) {}\n}\nfor (;;) f()', 4],
    ['one that catches', 'for (;;) {\n  try { for (const n of [1]) {} } catch {}\n}', 1],
    ['one through promises', 'let n\nconst f = async () => f(await n)\nawait f()', 2],
    ['one in a built-in', 'const s = new Set([0])\ns.forEach((n) => s.add(n + 1))', 2],
    [
      'not one that ended',
      'for (let i = 0; i < 99; i++) {}\nconst f = (n) => n && f(n - 1) + f(n - 1)\nf(99)',
      2,
    ],
  ])('%s', async (_, source, line) => {
    expect((await run(source, 10)).problems).toMatchObject([{ kind: 'loop', line }])
  })

  test('a loop that spins gets its time, and a slow one four times as much', async () => {
    const stoppedAfter = async (lapMs: number) =>
      (await run(`for (;;) pass(${lapMs})`)).problems[0]!.message.match(/after (\d) s/)![1]
    expect(await stoppedAfter(0.001)).toBe('1')
    expect(await stoppedAfter(1)).toBe('4')
  })

  test('the time for which a tab was frozen is not charged', async () => {
    const source = 'for (let i = 0; i < 1000; i++) if (i === 500) pass(3_600_000)'
    expect((await run(source)).problems).toEqual([])
  })
})

describe('memory', () => {
  test.each([
    ['[]', 'push(i)', '2,000,000 entries'],
    ['new Map()', 'set(i, new Uint8Array(2 ** 24))', '256 MB'],
  ])('%s that grows by %s is stopped', async (collection, addition, size) => {
    const { problems } = await run(
      `const all = ${collection}\nfor (let i = 0; ; i++)\nall.${addition}`,
    )
    expect(problems).toEqual([{ kind: 'memory', message: expect.stringContaining(size), line: 3 }])
  })

  test.each([
    ['[]', 'all[i] = { i }'],
    ['[]', 'all[all.length] = new Uint8Array(2 ** 24)'],
    ['[]', '[i].forEach((n) => all.push(n))'],
    ['null', 'all = { i, next: all }'],
    ['null', 'all = Object.freeze({ all })'],
    ['null', 'all = new Array(i, all)'],
    ["''", "all += 'x'"],
  ])('so is %s that grows by %s', async (start, addition) => {
    const { problems } = await run(`let all = ${start}\nfor (let i = 0; ; i++)\n${addition}`)
    expect(problems).toMatchObject([{ kind: 'memory', line: 3 }])
  })

  test.each([
    ['new Array(2_100_000)', 'all[i] = i'],
    ['{ n: 0 }', 'all = { n: all.n + 1 }'],
    ['null', 'all = { next: all }; if (i % 1000 === 0) all = null'],
    ['0', 'all += i'],
  ])('%s does not grow by %s', async (start, body) => {
    const source = `let all = ${start}\nfor (let i = 0; i < 2_100_000; i++) { ${body} }`
    expect((await run(source)).problems).toEqual([])
  })

  test.each([
    ['one buffer many times', 'all.push(buffer)'],
    ['buffers that are taken out again', 'all.push(new Uint8Array(2 ** 24)); all.pop()'],
  ])('adding %s is no growth', async (_, body) => {
    const start = 'const all = [], buffer = new Uint8Array(2 ** 24)'
    expect((await run(`${start}\nfor (let i = 0; i < 20; i++) { ${body} }`)).problems).toEqual([])
  })
})
