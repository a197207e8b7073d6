import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { readLearnerFile } from './learner-file.ts'

const folder = mkdtempSync(join(tmpdir(), 'rc-files-'))
afterAll(() => rmSync(folder, { recursive: true }))

function read(bytes) {
  writeFileSync(join(folder, 'a.ts'), bytes)
  return readLearnerFile(join(folder, 'a.ts'))
}

const source = '// café\nexport const one = 1\n'

test.each([
  ['UTF-8', Buffer.from(source)],
  ['a byte-order mark', Buffer.from(`\uFEFF${source}`)],
  ['CRLF', Buffer.from(source.replaceAll('\n', '\r\n'))],
  ['UTF-16', Buffer.from(`\uFEFF${source}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${source}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', Buffer.from(source, 'utf16le')],
  ['a legacy code page', Buffer.from(source, 'latin1')],
])('a file saved with %s reads as a clean one', (_name, bytes) => {
  expect(read(bytes)).toEqual({ source })
})

test('a byte-order mark holds when a comment is in a legacy code page', () => {
  const bytes = Buffer.concat([Buffer.from('\uFEFF'), Buffer.from(source, 'latin1')])
  expect(read(bytes)).toEqual({ source: source.replace('é', '\uFFFD') })
})

test('what cannot be read says why', () => {
  expect(readLearnerFile(join(folder, 'none.ts')).problem.kind).toBe('missing-file')
  expect(readLearnerFile(folder).problem.message).toContain('not an ordinary file')
  expect(read(Buffer.alloc(300_000, 'x')).problem.message).toContain('larger than 256 KB')
})
