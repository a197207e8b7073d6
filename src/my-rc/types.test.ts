import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'

test('the compiler refuses the marked lines of types.fixture.ts, and no others', () => {
  const path = join(import.meta.dirname, 'types.fixture.ts')
  const program = ts.createProgram([path], {
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
    types: ['node'],
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
  })
  const file = program.getSourceFile(path)
  const lines = file.text.split(/\r?\n/)

  const refused = program.getSemanticDiagnostics(file).map(({ start, code }) => {
    const line = lines[file.getLineAndCharacterOfPosition(start).line]
    return `${line.replace(/ \/\/ \d+$/, '')} // ${code}`
  })
  expect(refused).toEqual(lines.filter((line) => / \/\/ \d+$/.test(line)))
})
