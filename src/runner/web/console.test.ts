import { expect, test } from 'vitest'
import { recordingConsole } from '../../site/book/output.ts'
import { placeOf } from '../engine/failure.ts'
import { withoutStackFrames } from '../engine/stack-frames.ts'
import { createConsole } from './console.ts'

function printed(use: (console: Console) => void): string {
  let text = ''
  use(createConsole((more) => (text += more)) as Console)
  return text
}

test.each<[string, (console: Console) => void]>([
  ['values', (it) => it.log('a', [1n, 'b'], new Map([[{}, new Set([null])]]), class A {}, -0)],
  ['formats', (it) => it.warn('%s is %d%%', 'half', 50, { left: true })],
  ['errors', (it) => it.error(new RangeError('no', { cause: new Error('why') }))],
  ['depth', (it) => it.dir({ a: { b: { c: {} } } }, { depth: 1 })],
  ['groups', (it) => [it.group('a'), it.log('b\nc'), it.groupEnd(), it.log('d')]],
  ['counts', (it) => [it.count(), it.count(), it.countReset(), it.count(), it.count('x')]],
  ['assertions', (it) => [it.assert(true), it.assert(false), it.assert(false, '%d', 1)]],
])('prints %s as Node does', (_, use) => {
  const node = recordingConsole()
  use(node.console)
  expect(printed(use)).toBe(withoutStackFrames(node.text()))
})

test('an error has no frames, whatever follows it', () => {
  expect(printed((it) => it.log(new Error('no'), 1, new Error('nor')))).toBe(
    'Error: no 1 Error: nor\n',
  )
})

test.each([
  ['Firefox', 'f@a.ts:3:9\nasync*@a.ts:5:1\n', 3],
  ['Safari', 'f@\nmap@[native code]\n@', undefined],
])("an error of %s's has its message, and keeps its place", (_, stack, line) => {
  const error = Object.defineProperty(new TypeError('no'), 'stack', { value: stack })
  expect(printed((it) => [it.log(error), it.log(error)])).toBe('TypeError: no\nTypeError: no\n')
  expect(placeOf(error, { answerPath: 'a.ts', modules: {} }).line).toBe(line)
})

test('text that only looks like a frame is kept', () => {
  expect(printed((it) => it.log('\nann@home:10:30'))).toBe('\nann@home:10:30\n')
})
