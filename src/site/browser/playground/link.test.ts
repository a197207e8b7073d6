import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { openAddress } from './address.ts'
import { firstProgram } from './first-program.ts'
import { fromFragment, MAX_PROGRAM_BYTES, toFragment } from './link.ts'

const fragment = toFragment(firstProgram)
const packed = (bytes) => `v1.${gzipSync(bytes).toString('base64url')}`

test('a link of version 1 still opens', async () => {
  const link = 'v1.H4sIAAAAAAACA0vOzyvOz0nVy8lP11APSlZ41DZJ4cP8ZQ3qmlwAubBKoBsAAAA'
  expect(await fromFragment(link)).toBe("console.log('Rc → 🦀')\n")
})

test('any text comes back from its link, which needs no escaping', () =>
  fc.assert(
    fc.asyncProperty(fc.string({ unit: 'grapheme' }), async (text) => {
      expect(toFragment(text)).toMatch(/^v1\.[\w-]+$/)
      expect(await fromFragment(toFragment(text))).toBe(text)
    }),
    { seed: 1, numRuns: 50 },
  ))

test('a link that is cut anywhere is refused', async () => {
  for (let end = 'v1'.length; end < fragment.length; end++) {
    await expect(fromFragment(fragment.slice(0, end))).rejects.toThrow('cut short or damaged')
  }
})

test('a link with one character changed never gives another program', async () => {
  for (let at = 'v1.'.length; at < fragment.length; at++) {
    const other = fragment[at] === 'A' ? 'B' : 'A'
    const changed = fragment.slice(0, at) + other + fragment.slice(at + 1)
    const result = await fromFragment(changed).catch((error) => error.message)
    // Some bits of gzip's header mean nothing.
    if (result !== firstProgram) expect(result).toContain('cut short or damaged')
  }
})

test('a link that holds no text is refused', async () => {
  await expect(fromFragment(packed(Buffer.of(0xff, 0xfe)))).rejects.toThrow('damaged')
})

test('a link of a later version says so', async () => {
  await expect(fromFragment('v2.abc')).rejects.toThrow('a newer edition')
})

test('a link is made and opened up to the same size', async () => {
  const longest = 'a'.repeat(MAX_PROGRAM_BYTES)
  expect(await fromFragment(toFragment(longest))).toBe(longest)
  expect(() => toFragment(`${longest}a`)).toThrow('too long for a link')
  await expect(fromFragment(packed(`${longest}a`))).rejects.toThrow('more than 100 KB')
})

test('unpacking stops at the limit, before it reaches damage at the end', async () => {
  const bomb = packed(Buffer.alloc(20_000_000)).slice(0, -8)
  await expect(fromFragment(bomb)).rejects.toThrow('more than 100 KB')
})

const example = { name: 'a.ts', source: 'example', from: 'chapter 1' }
const open = (rest) => openAddress(new URL(`https://book.invalid/${rest}`), { 'a.ts': example })

test('an address with no program in it opens the draft', async () => {
  expect(await open('')).toEqual({ kind: 'draft' })
  expect(await open('#playground')).toEqual({ kind: 'draft' })
})

test.each(['b.ts', 'constructor', ''])('the unknown example "%s" gets a notice', async (id) => {
  expect((await open(`?example=${id}`)).problem).toContain('the book does not have')
})

test('code in the fragment cannot pass for the example that the address names', async () => {
  expect(await open('?example=a.ts')).toMatchObject({ kind: 'example', source: 'example' })
  expect(await open(`?example=a.ts#${fragment}`)).toMatchObject({
    kind: 'link',
    source: firstProgram,
  })
})
