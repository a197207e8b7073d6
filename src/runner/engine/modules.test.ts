import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { createContext, runInContext } from 'node:vm'
import { expect, test } from 'vitest'
import { compile } from '../compile/compile.ts'
import { createLoader } from './modules.ts'

function loaderOf(files, options = {}) {
  const compiled = (file) => (file in files ? compile(files[file], file) : undefined)
  return createLoader({ compiled, host: () => undefined, ...options })
}

test('files import each other by relative path, and each runs once', async () => {
  const { seen } = await loaderOf({
    'a/b/main.ts': `import { count, add } from '../count.ts'
      import '../../other.ts'
      add()
      export const seen = await Promise.resolve(count)`,
    'a/count.ts': 'export let count = 0; export function add() { count += 1 }',
    'other.ts': `import * as counter from './a/count.ts'; counter.add()`,
  }).run('a/b/main.ts')
  expect(seen).toBe(2)
})

test('files may import each other in a circle', async () => {
  const { result } = await loaderOf({
    'a.ts': `import { b } from './b.ts'; export const a = 1; export const result = b()`,
    'b.ts': `import { a } from './a.ts'; export const b = () => a + 1`,
  }).run('a.ts')
  expect(result).toBe(2)
})

test('the host supplies packages, globals and import.meta.url', async () => {
  const { all } = await loaderOf(
    {
      'a.ts': `import { x } from 'pkg'
        const taken = 3
        export const all = [x, console, taken, import.meta.url]`,
    },
    { host: () => ({ x: 1 }), globals: { console: 2, taken: 0 }, urlOf: (file) => `app:${file}` },
  ).run('a.ts')
  expect(all).toEqual([1, 2, 3, 'app:a.ts'])
})

test.each([
  [`import 'left-pad'`, `x/a.ts imports 'left-pad', which is not available here.`],
  [`import './b'`, `x/a.ts imports './b', but there is no x/b. A relative import ends in .ts.`],
  [`import '../../../b.ts'`, 'there is no ../../b.ts.'],
  ['let a; let a', `x/a.ts has a syntax error: Identifier 'a' has already been declared`],
])('%s gets a clear error', async (source, message) => {
  await expect(loaderOf({ 'x/a.ts': source }).run('x/a.ts')).rejects.toThrow(message)
})

test('a package may be an alias for a file', async () => {
  const files = { 'a.ts': `export { x } from 'pkg'`, 'lib/index.ts': 'export const x = 1' }
  expect((await loaderOf(files, { alias: () => 'lib/index.ts' }).run('a.ts')).x).toBe(1)
})

test('a missing entry is named', async () => {
  await expect(loaderOf({}).run('a.ts')).rejects.toThrow('There is no file a.ts.')
})

test('a file that threw throws for every importer', async () => {
  const loader = loaderOf({
    'a.ts': `import './bad.ts'`,
    'b.ts': `import './bad.ts'`,
    'bad.ts': `throw new Error('half-way')`,
  })
  await expect(loader.run('a.ts')).rejects.toThrow('half-way')
  await expect(loader.run('b.ts')).rejects.toThrow('half-way')
})

test('using works in a realm without Symbol.dispose or SuppressedError', async () => {
  const realm = createContext()
  // Newer engines have both, and their symbols cannot be deleted, so Symbol is replaced.
  runInContext(
    'Symbol = { for: Symbol.for, iterator: Symbol.iterator }; delete globalThis.SuppressedError',
    realm,
  )
  const loadInRealm = (code, require) => {
    const module = { exports: {} }
    runInContext(`(module, exports, require) => {${code}\n}`, realm)(
      module,
      module.exports,
      require,
    )
    return module.exports
  }
  const tslib = loadInRealm(readFileSync(createRequire(import.meta.url).resolve('tslib'), 'utf8'))
  const source = readFileSync(new URL('modules.ts', import.meta.url), 'utf8')
  const modules = loadInRealm(compile(source, 'modules.ts'), () => tslib)

  const program = `using a = { [Symbol.dispose]() { throw 'a' } }
    await using b = { async [Symbol.asyncDispose]() { throw 'b' } }`
  const run = modules.createLoader({ compiled: () => compile(program, 'a.ts') }).run('a.ts')
  await expect(run).rejects.toMatchObject({ name: 'SuppressedError', error: 'a', suppressed: 'b' })
})
