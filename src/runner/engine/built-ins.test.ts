// Writes built-ins.ts from the compiler's own types. To write it afresh, delete it and run this.
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { compilerOptions } from '../workspace/compiler-options.ts'

/** Each global's members, such as `Set.prototype.add`, less those that it inherits. */
function builtInsOf(lib) {
  const { options } = ts.convertCompilerOptionsFromJson({ lib, types: [] }, '.')
  const host = ts.createCompilerHost(options)
  const { getSourceFile } = host
  const empty = ts.createSourceFile('empty.ts', '', ts.ScriptTarget.Latest)
  host.getSourceFile = (path, ...rest) =>
    path === 'empty.ts' ? empty : getSourceFile(path, ...rest)
  const checker = ts.createProgram(['empty.ts'], options, host).getTypeChecker()

  const namesIn = (symbol, real) =>
    checker
      .getPropertiesOfType(checker.getTypeOfSymbol(symbol))
      .map(({ name }) => name)
      .filter((name) => /^[\w$&+`']+$/.test(name) && !name.startsWith('__'))
      .filter(
        (name) => name !== 'prototype' && !(name in Object(Object.getPrototypeOf(Object(real)))),
      )
  return new Map(
    checker.getSymbolsInScope(empty, ts.SymbolFlags.Value).map((symbol) => {
      const { name } = symbol
      if (['globalThis', 'NaN', 'Infinity'].includes(name)) return [name, []]
      // The types repeat for each typed array what all inherit. Nothing else depends on this Node.
      const real = /(8|Int16|int16|32|64|Clamped)Array$/.test(name) ? globalThis[name] : undefined
      const prototype = checker.getTypeOfSymbol(symbol).getProperty('prototype')
      const inherited = prototype ? namesIn(prototype, real?.prototype) : []
      const members = [...namesIn(symbol, real), ...inherited.map((it) => `prototype.${it}`)]
      return [name, members]
    }),
  )
}

test("the table of built-ins is what the workspace's tsconfig states", async () => {
  const stated = builtInsOf(compilerOptions('').lib.filter((it) => !it.startsWith('DOM')))
  const table = [...stated].map(([name, members]) => [
    name,
    [...new Set(members.map((it) => it.replace('prototype.', '')))].sort().join(' '),
  ])
  const newer = [...builtInsOf(['ESNext'])]
    .filter(([name]) => stated.has(name) || name === 'Iterator')
    .flatMap(([name, members]) =>
      members.filter((it) => !stated.get(name)?.includes(it)).map((it) => `${name}.${it}`),
    )
  expect(newer).toEqual(expect.arrayContaining(['Set.prototype.union', 'Iterator.prototype.map']))

  const filepath = join(import.meta.dirname, 'built-ins.ts')
  const source = `// Written by built-ins.test.ts, from the compiler's types.

    /** The globals of an answer's language, each with its members and its prototype's. */
    export const BUILT_INS: Record<string, string> = ${JSON.stringify(Object.fromEntries(table.sort()))}

    /** What has been added to them since. It only helps to word a message. */
    export const NEWER = ${JSON.stringify(newer.sort().join(' '))}.split(' ')`
  const text = await format(source, { ...(await resolveConfig(filepath)), filepath })
  await expect(text).toMatchFileSnapshot(filepath)
})
