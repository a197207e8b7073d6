import { afterEach, expect, test } from 'vitest'
import { CallSite, parseStack } from './call-site.ts'

const { prepareStackTrace } = Error
afterEach(() => void (Error.prepareStackTrace = prepareStackTrace))

const heapFile = parseStack(new Error().stack)[0].file.replace('call-site.test', 'ledger')

/** The origin of a call whose stack has these frames, innermost first. */
function originOf(frames, viaLibrary = false) {
  Error.prepareStackTrace = () => ['Error', ...frames.map((it) => `    at ${it}`)].join('\n')
  const { at, caller } = new CallSite(viaLibrary).origin
  return [at, caller].map((it) => it && `${it.file}:${it.line}`)
}

const stack = ['drop (my-rc.ts:1:1)', 'close (my-rc.ts:2:1)', 'main (app.ts:3:1)']

test("the caller is the first line in another file, or the library's own caller", () => {
  expect(originOf(stack)).toEqual(['my-rc.ts:1', 'app.ts:3'])
  expect(originOf(stack.slice(0, 2))).toEqual(['my-rc.ts:1', 'my-rc.ts:1'])
  expect(originOf(stack, true)).toEqual(['my-rc.ts:1', 'my-rc.ts:1'])
  expect(originOf([])).toEqual([undefined, undefined])
})

test.each([
  [`here (${heapFile}:9:1)`],
  ['run (node:internal/timers:9:1)'],
  ['run (/app/node_modules/a/index.js:9:1)'],
  ['run (C:\\app\\node_modules\\a\\index.js:9:1)'],
  ['eval (eval at run (app.ts:9:1), <anonymous>:9:1)'],
  ['__callDispose (app.ts:9:1)'],
  ['Object.d (/app/@oxc-project+runtime/helpers/esm/usingCtx.js:9:1)'],
  ['next (app.ts:8:1)', '__disposeResources (app.ts:9:1)'],
])("%s is not the user's line", (...frames) => {
  expect(originOf([...frames, 'main (app.ts:3:1)'])[0]).toBe('app.ts:3')
})

test.each([
  ['next (app.ts:1:1)'],
  ['next (app.ts:1:1)', 'main (app.ts:3:1)'],
  ['close (app.ts:1:1)', '__callDispose (app.ts:9:1)'],
  ['my__callDispose (app.ts:1:1)'],
  ['__callDisposeAll (app.ts:1:1)'],
  ['run (/my-node:app.ts:1:1)'],
  ['run (/node_modules/book/a.suite.js:1:1)'],
])("%s is the user's line", (...frames) => {
  expect(originOf(frames)[0]).toMatch(/:1$/)
})

test('taking a line leaves the limit on stack traces as it was', () => {
  const before = Error.stackTraceLimit
  new CallSite(false)
  expect(Error.stackTraceLimit).toBe(before)
})

test.each([
  ['    at eval (my-rc.ts:58:17)', {}],
  ['    at my-rc.ts:58:17', {}],
  ['    at async close (my-rc.ts:58:17)', { functionName: 'close' }],
  ['    at MyRc.#live (my-rc.ts:58:17)', { functionName: '#live' }],
  ['@my-rc.ts:58:17', {}],
  ['close/<@my-rc.ts:58:17', {}],
])('the frame %s has its line, and a name only if that helps', (frame, name) => {
  expect(parseStack(frame)).toStrictEqual([{ file: 'my-rc.ts', line: 58, ...name }])
})

test.each(['Error: thrown at my-rc.ts:58:7', '    at my-rc.ts:58:7 or so', 'a@b.ts:58:7 or so'])(
  'the message line "%s" is no frame',
  (line) => expect(parseStack(line)).toEqual([]),
)
