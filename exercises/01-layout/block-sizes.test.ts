import { describe, expect, test } from 'vitest'
import { blockLayout, tailLayout } from './block-sizes.ts'

const type = (size, alignment) => ({ size, alignment })

const ALIGNMENTS = [1, 2, 4, 8, 16, 32, 64, 4096]
const LENGTHS = [0, 1, 2, 3, 7, 8, 9, 1001]

function expectBlock(
  block,
  { valueOffset, size, alignment, padding },
  what = 'the block',
) {
  expect(block.valueOffset, `where the value starts in ${what}`).toBe(valueOffset)
  expect(block.alignment, `the alignment of ${what}, header included`).toBe(alignment)
  expect(block.size, `the size of ${what}, padding included`).toBe(size)
  expect(block.padding, `the padding in ${what}, on either side`).toBe(padding)
}

/** Lays a block out the slow way, one byte of padding at a time. */
function byteByByte(value) {
  let end = 16
  while (end % value.alignment !== 0) end += 1
  const valueOffset = end
  end += value.size
  while (end % 8 !== 0 || end % value.alignment !== 0) end += 1
  const alignment = ALIGNMENTS.find((one) => one >= 8 && one >= value.alignment)
  return { valueOffset, size: end, alignment, padding: end - 16 - value.size }
}

describe('blockLayout', () => {
  test('the three words of a String follow the header', () => {
    const expected = { valueOffset: 16, size: 40, alignment: 8, padding: 0 }
    expectBlock(blockLayout(type(24, 8)), expected)
  })

  test('a value of no bytes leaves only the header', () => {
    const expected = { valueOffset: 16, size: 16, alignment: 8, padding: 0 }
    expectBlock(blockLayout(type(0, 1)), expected)
  })

  test('one byte is padded to a whole word', () => {
    const expected = { valueOffset: 16, size: 24, alignment: 8, padding: 7 }
    expectBlock(blockLayout(type(1, 1)), expected)
  })

  test('a 128-bit integer raises the alignment of its block to 16', () => {
    const expected = { valueOffset: 16, size: 32, alignment: 16, padding: 0 }
    expectBlock(blockLayout(type(16, 16)), expected)
  })

  test('a value aligned to 64 leaves a gap after the header', () => {
    const expected = { valueOffset: 64, size: 128, alignment: 64, padding: 48 }
    expectBlock(blockLayout(type(64, 64)), expected)
  })

  test('the rules hold for other sizes and alignments', () => {
    for (const alignment of ALIGNMENTS) {
      for (const length of LENGTHS) {
        const value = type(length * alignment, alignment)
        const what = `the block for ${value.size} bytes aligned to ${alignment}`
        expectBlock(blockLayout(value), byteByByte(value), what)
      }
    }
  })
})

describe('tailLayout', () => {
  test('13 bytes of text make a block of 32', () => {
    const expected = { valueOffset: 16, size: 32, alignment: 8, padding: 3 }
    expectBlock(tailLayout(type(1, 1), 13), expected)
  })

  test('an empty tail is still aligned', () => {
    const expected = { valueOffset: 64, size: 64, alignment: 64, padding: 48 }
    expectBlock(tailLayout(type(64, 64), 0), expected)
  })

  test('a thousand elements of no bytes take no room', () => {
    const expected = { valueOffset: 16, size: 16, alignment: 8, padding: 0 }
    expectBlock(tailLayout(type(0, 1), 1000), expected)
  })

  test('the rules hold for other elements and lengths', () => {
    for (const alignment of ALIGNMENTS) {
      for (const length of LENGTHS) {
        const element = type(3 * alignment, alignment)
        const what = `the block for ${length} × ${element.size} bytes aligned to ${alignment}`
        const tail = type(element.size * length, alignment)
        expectBlock(tailLayout(element, length), byteByByte(tail), what)
      }
    }
  })

  test('the rules hold for a tail of more than 4 GiB', () => {
    const length = 2 ** 32 + 1
    const what = 'a huge block (& and | keep only 32 bits)'
    expectBlock(tailLayout(type(1, 1), length), byteByByte(type(length, 1)), what)
  })
})
