import { expect, test } from 'vitest'
import { digestOf, formatRecording, parseRecording } from '../../chapters/rust-judge/recording.ts'

const script = {
  level: 10,
  steps: [
    ['new', 0, 7],
    ['weakAsPtr', 7, 3],
  ],
}
const text = formatRecording('rustc', [script], [['end [1 live]']])
const edited = (change) => JSON.stringify({ ...JSON.parse(text), ...change })

test('a script is read back as it was written, with both digests', () => {
  expect(parseRecording(text)).toEqual([
    { ...script, digest: digestOf(['end [1 live]']), digestWithoutBlocks: digestOf(['end']) },
  ])
})

test.each([
  ['of another version', { version: 2 }, /has version 2.*record:judge/],
  ['of other operations', { operations: ['new'] }, /operations have changed/],
  ['with half a step', { scripts: ['2 a b AAA'] }, /Script 0 .* is damaged/],
  ['with an unknown operation', { scripts: ['2 a b /A'] }, /Script 0 .* is damaged/],
])('a recording %s is refused', (_, change, message) => {
  expect(() => parseRecording(edited(change))).toThrow(message)
})
