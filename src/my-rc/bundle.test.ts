import { runInNewContext } from 'node:vm'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import ts from 'typescript'
import { expect, test } from 'vitest'

function bundle(contents, options) {
  const stdin = { contents, resolveDir: import.meta.dirname, loader: 'ts' }
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    write: false,
    target: 'es2022',
    ...options,
  })
  return outputFiles[0].text
}

test('MyRc and MyWeak come to at most 5 KB, with no cell, drop glue or heap', () => {
  const code = bundle("export { MyRc, MyWeak } from './index.ts'", { format: 'esm', minify: true })
  expect(gzipSync(code).length).toBeLessThanOrEqual(5 * 1024)
  expect(code).not.toMatch(/Cell|getOwnPropertyDescriptor|HeapTrap/)
})

const program = `
  async function main() {
    { using rc = library.MyRc.new('using', (name) => log.push(name)) }
    await using rc = library.MyRc.new({ async [Symbol.asyncDispose]() { log.push('await using') } })
  }
  main()`

test.each([
  ['tsc', ts.transpile(program, { target: ts.ScriptTarget.ES2022 })],
  ['esbuild', bundle(program, { bundle: false })],
])('the built library is loaded where Symbol.dispose is missing: by %s', async (_, compiled) => {
  const library = bundle("export * from './index.ts'", { format: 'iife', globalName: 'library' })
  // Newer engines have the symbols in every context, and they cannot be deleted.
  const withoutSymbols = `
    const { for: registered, iterator } = Symbol
    Symbol = Object.assign(Symbol.bind(), { for: registered, iterator })`
  const log = []
  await runInNewContext([withoutSymbols, library, compiled].join(';\n'), { log })
  expect(log).toEqual(['using', 'await using'])
})
