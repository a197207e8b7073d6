import { expect, test } from 'vitest'
import { runExample } from '../book/run-example.ts'
import { instrument } from './instrument.ts'
import { probeFor } from './probe.ts'
import { scratchPrograms } from './programs.helper.ts'
import { Recorder } from './recorder.ts'

const write = scratchPrograms()

test.each(
  Object.entries({
    'branches with no braces': `
      for (const n of [1, 2, 3]) if (n === 1) log('a'); else if (n === 2) log('b')
      else { log('c') }`,
    loops: `
      outer: for (let i = 0; i < 3; i++) for (;;) { if (i > 1) break outer; log(i); continue outer }
      let n = 0, key
      do log(n); while (++n < 2)
      while (n--) { log(n) }
      for (key in { a: 1 }) log(key)
      for await (const [x, , { y = 2 }] of [[1, 0, {}]]) log(x, y)
      done: { log('in'); break done }`,
    switch: `
      for (const n of [1, 2, 3]) switch (n) { case 1: const a = n; log(a); case 2: { log('b'); break }
        default: log('c') }`,
    hoisting: `
      log(early()); function early() { return late }
      var late = 1
      { log(inner()); function inner() { return 2 } }`,
    functions: `
      const make = (a = () => ({ b: 1 }), ...rest) => async () => await a()
      function* count(this: void) { const got = yield 1; return got, 3 }
      function over(a: string): string
      function over(a: unknown) { return(a) }
      const curried = () => { return () => { return function () { return 4 } } }
      log(await make()(), [...count()], over('x'), curried()()(), make.name)`,
    classes: `
      abstract class A { constructor(readonly a: number) {} abstract no(): void }
      class B extends A {
        static { log('static') }
        #c = () => this.a
        private static d = 1
        static readonly #e = 2
        constructor(private b: number) { super(b + 1) }
        get c() { return this.#c() + this.b }
        no() {}
      }
      log(new B(1).c)`,
    declarations: `
      declare const missing: number
      interface I { f(): void }
      enum E { A }
      export const shown = E.A
      export default log(shown)`,
    disposal: `
      const it = (n) => ({ [Symbol.dispose]: () => log(n) })
      async function f() { await using a = it('a'), b = it('b'); using none = null; throw 1 }
      try { await f() } catch (e) { log(e) } finally { log('end') }
      using last = it('last') // no line break follows`,
    'line numbers': `
      const where = () =>
        new Error().stack.match(/program.ts:(\\d+)/)[1]
      log(
        where(), new Error().stack.match(/program.ts:(\\d+)/)[1])`,
  }),
)('instrumenting changes nothing that a program does: %s', async (_, body) => {
  const [file, root] = write(`const { log } = console\n${body}`)
  const plain = await runExample(file, { root })
  const recorder = new Recorder()
  const globals = probeFor(recorder)

  expect(plain).toEqual({ output: expect.stringMatching(/./) })
  expect(await runExample(file, { root, globals, transform: instrument })).toEqual(plain)
  expect(recorder.scopes.size, "only the file's scope is left").toBe(1)
})
