import { describe, expect, test } from 'vitest'
import { CompileError } from './compile-error.ts'
import { compile } from './compile.ts'
import { createLoader } from '../engine/modules.ts'

/** Runs a program in which `at(n)`, and disposing of `closes(n)`, must happen on line n. */
async function linesOf(source) {
  const seen = []
  const note = (expected) => {
    const line = Number(/main\.ts:(\d+)/.exec(new Error().stack)[1])
    seen.push({ expected, line })
    return probe
  }
  const probe = {
    at: note,
    closes: (line) => ({ [Symbol.dispose]: () => note(line) }),
    closesAsync: (line) => ({ [Symbol.asyncDispose]: async () => note(line) }),
  }
  const compiled = () => compile(source, 'main.ts')
  await createLoader({ compiled, host: () => probe, globals: probe }).run('main.ts')
  return seen
}

const programs = {
  'types, comments and blank lines': `interface A {
      a: number
    }

    /** Two
        lines. */
    at(7); at(7)
    enum E { A,
      B }
    at(10)`,
  'calls and chains over several lines': `import { at } from 'probe'
    at(2,
      at(3),
      { key:
        at(5) },
    )
      .at(7)

      ?.at(9)`,
  'template literals': `const text = \`one
      \${at(2)} // no comment

      \${\`\${at(4)}
      \`}\`
    at(6)`,
  'classes with private members and parameter properties': `export class A {
      #a = at(2)
      static #b = at(3)
      declare c: number
      constructor(
        readonly d: unknown,
        private e = at(7),
      ) {
        this.#run()
      }
      get #f(): unknown { return at(11) }
      #run(): void {
        this.#f
          .at(14)
      }
    }
    new A(at(17))`,
  'exported functions, which are hoisted': `at(1)
    later()
    export function later() {
      at(4)
    }
    export default function last() {}`,
  'places where a line break would change the meaning': `function f() {
      return (
        at(3) as unknown
      )
    }
    const g = async <
      T,
    >(): Promise<
      T
    > => at(10)
    let n = 0
    ;(
      n as number
    )++
    f().at(15)
    ;(await g()).at(16)`,
  'using in blocks': `{
      using a = closes(9)
      {
        using b = closes(6), c = closes(6)
        // The scope ends below.
      }
      at(7)

    }
    at(10)`,
  'using in functions that return or throw': `function f() {
      using a = closes(4)
      return at(3)
    }
    const g = () => {
      using a = closes(8)
      throw at(7)
    }
    f()
    try { g() } catch { at(10) }`,
  'using in loops': `for (using a of [closes(3)]) {
      at(2)
    }
    for (const once of [1]) {
      using b = closes(7)
      continue
    }
    for (using c = closes(10); ; ) {
      break
    }`,
  'using at the top level': `early()
    using a = closes(9)
    class A { a = at(3) }
    export const b = at(4)
    function early() {
      at(6)
    }
    new A(
    )
    `,
  'await using': `async function f() {
      await using a = closesAsync(4)
      await at(3)
    }
    await using b = closesAsync(7)
    await f()
    at(7)`,
}

describe.each([
  ['LF', '\n'],
  ['CRLF', '\r\n'],
])('with %s line ends, lines are kept', (_, lineEnd) => {
  test.each(Object.entries(programs))('in %s', async (_, source) => {
    const seen = await linesOf(source.replaceAll('\n', lineEnd))
    expect(seen).toHaveLength(source.match(/\b(at|closes|closesAsync)\(\d/g).length)
    expect(seen.map(({ line }) => line)).toEqual(seen.map(({ expected }) => expected))
  })
})

test('a syntax error names its file, line and column', () => {
  const broken = () => compile('const a = 1\nconst b = (a +)\n', 'chapters/x.ts')
  expect(broken).toThrow(CompileError)
  expect(broken).toThrow(
    expect.objectContaining({
      file: 'chapters/x.ts',
      line: 2,
      column: 15,
      message: 'Expression expected.',
    }),
  )
})

test('a type error does not stop the code from running', async () => {
  expect(await linesOf('const n: string = 1; at(1)')).toEqual([{ expected: 1, line: 1 }])
})
