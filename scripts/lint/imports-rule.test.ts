import { join } from 'node:path'
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'
import { packageRoot } from '../../src/catalogue/package-root.ts'

const eslint = new ESLint({ cwd: packageRoot })

async function faultsOf(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: join(packageRoot, file) })
  return messages.filter(({ ruleId }) => ruleId === 'book/imports').map(({ message }) => message)
}

test.each([
  ['src/heap/x.ts', `import 'reinventing-rc/adopt'`, 'src/heap may not import src/adopt.'],
  ['chapters/01-a/x.ts', `export * from '../../solutions/x.ts'`, 'may not import solutions'],
  ['src/runner/x.ts', `import type { X } from '../workshop/x.ts'`, 'may not import src/workshop'],
  ['src/site/x.ts', `await import('../workshop/x.ts')`, 'may not import src/workshop'],
  ['src/workshop/x.ts', `import '../site/x.ts'`, 'may not import src/site'],
  ['docs/.vitepress/x.ts', `import '../../src/workshop/x.ts'`, 'may not import src/workshop'],
  ['src/workshop/class/x.ts', `import '../cli/x.ts'`, 'may not import src/workshop/cli'],
  ['bench/x.ts', `import '../tests/x.ts'`, 'bench may not import tests.'],
  ['src/heap/x.test.ts', `import '../../tests/x.ts'`, 'may not import tests'],
  ['src/novel/x.ts', `import '../heap/index.ts'`, 'Give this folder a place'],
  ['src/runner/verdict.ts', `import type { X } from './report/arrange.ts'`, 'An import circle'],
])('%s may not say: %s', async (file, code, fault) => {
  expect(await faultsOf(file, code)).toEqual([expect.stringContaining(fault)])
})

test('a layer may import those before it', async () => {
  const code = `import 'reinventing-rc'\nimport '../runner/verdict.ts'`
  expect(await faultsOf('src/workshop/x.ts', code)).toEqual([])
})
