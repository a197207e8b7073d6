import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { readApi, withMembers } from './api.ts'
import { outputOf } from './api-examples.ts'
import { parseDocComment } from './doc-comment.ts'

const root = mkdtempSync(join(tmpdir(), 'api-'))
afterAll(() => rmSync(root, { recursive: true }))

const files = {
  'package.json': JSON.stringify({
    name: 'boxes',
    exports: {
      '.': { default: './dist/main/index.js' },
      './extra': './dist/extra/index.js',
      './package.json': './package.json',
    },
  }),
  'src/main/index.ts': "export { Box as Crate, type Size } from './box.ts'",
  'src/main/box.ts': `
class Base { close(): void {} }
export class Box<T> extends Base {
  #secret = 1
  private hidden(): void {}
  /** Not for users. @internal */
  constructor() { super() }
  static of(a: 1): void
  static of(a: 2): void
  static of(a: number): void {}
  of(): void {}
  [Symbol.dispose](): void {}
}
export interface Size { width: number }
export const unlisted = 1`,
  'src/extra/index.ts':
    '/** The most. */\nexport const LIMIT = 3\nexport class Tin { constructor(a: 1) {} }',
}
for (const [path, text] of Object.entries(files)) {
  mkdirSync(dirname(join(root, path)), { recursive: true })
  writeFileSync(join(root, path), text)
}
const entries = readApi(root)

test('the public items are the exports of each entry point, and their public members', () => {
  const listed = entries.map(({ specifier, items }) => [
    specifier,
    withMembers(items).map(({ anchor, signature }) => [anchor, signature]),
  ])
  expect(Object.fromEntries(listed)).toEqual({
    boxes: [
      ['Crate', 'class Box<T> extends Base'],
      ['Crate.of', 'static of(a: 1): void\nstatic of(a: 2): void'],
      ['Crate.prototype.of', 'of(): void'],
      ['Crate.Symbol.dispose', '[Symbol.dispose](): void'],
      ['Crate.close', 'close(): void'],
      ['Size', 'interface Size'],
      ['Size.width', 'width: number'],
    ],
    'boxes/extra': [
      ['extra.LIMIT', 'const LIMIT = 3'],
      ['extra.Tin', 'class Tin {\n  constructor(a: 1)\n}'],
    ],
  })
  expect(entries[1].items[0].text).toBe('The most.')
})

test('a comment is split at its tags, but never inside a code fence', () => {
  const lines = ['Text.', '@throws If.', '@example Fenced', '```ts', '@sealed', '  a', '```']
  const comment = ['/**', ...[...lines, '@example', 'b'].map((line) => ` * ${line}`), ' */']
  expect(parseDocComment(comment.join('\n'))).toEqual({
    text: 'Text.',
    tags: [{ name: 'throws', text: 'If.' }],
    examples: [
      { caption: 'Fenced', code: '@sealed\n  a' },
      { caption: '', code: 'b' },
    ],
  })
})

describe('an example', () => {
  const run = (code) => outputOf(`import { MyRc } from 'reinventing-rc'\n${code}`)

  test('gives its output', async () => {
    expect(await run('using rc = MyRc.new(6 * 7)\nconsole.log(rc.value)')).toBe('42')
  })

  test('fails if it leaks or throws', async () => {
    await expect(run('MyRc.new(1)')).rejects.toThrow('it leaks')
    await expect(run('const rc = MyRc.new(1)\nrc.drop()\nrc.drop()')).rejects.toThrow('it throws')
  })
})
