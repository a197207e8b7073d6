import { expect, test } from 'vitest'
import { compile } from '../compile/compile.ts'
import { describeFailure } from './failure.ts'
import { createLoader } from './modules.ts'

async function messageOf(source: string): Promise<string> {
  const modules = { 'a.ts': compile(`import { MyRc, absent } from 'my-rc'\n${source}`, 'a.ts') }
  const loader = createLoader({ compiled: (file) => modules[file], host: () => ({ MyRc: {} }) })
  const thrown = await loader.run('a.ts').catch((error) => error)
  return describeFailure(thrown, { answerPath: 'a.ts', modules }).message
}

test.each([
  ['MyRc.downgrade()', 'MyRc.downgrade is not a function'],
  ['absent()', 'absent is not a function'],
  ['using none = null; new absent()', 'absent is not a constructor'],
  ['const node_1 = MyRc; node_1.drop()', 'node_1.drop is not a function'],
])('the error of `%s` has the names that the learner wrote', async (source, message) => {
  expect(await messageOf(source)).toBe(`TypeError: ${message}`)
})

test('a stack overflow is told once, though the clean-up overflows too', async () => {
  const source = 'const f = () => f() + 1; using a = { [Symbol.dispose]: f }; f()'
  expect(await messageOf(source)).toMatch(/^The stack overflowed[^\n]*$/)
})
