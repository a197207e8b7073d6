import { expect, test } from 'vitest'
import { frameRows, narrowed } from './code-frame.ts'

test('rows lose the indent that they share, whatever a blank line has', () => {
  expect(narrowed(frameRows('a\n  if (b)\n\n    c\nd', 4, [2, 0]))).toEqual([
    { number: 2, text: 'if (b)' },
    { number: 3, text: '' },
    { number: 4, text: '  c' },
  ])
})

test('a frame ends with the file, and clips a long line', () => {
  expect(narrowed(frameRows('x'.repeat(161), 1, [2, 2]))).toEqual([
    { number: 1, text: `${'x'.repeat(160)}…` },
  ])
})
