// With the engine's own garbage collector.
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { afterEach, expect, test, vi } from 'vitest'
import { adopt } from '../adopt/index.ts'
import { dropFields, MyRc, MyWeak } from '../my-rc/index.ts'
import { collectCycles, traced } from '../tracing/index.ts'
import { watchForLeaks } from './index.ts'
import { MAX_WAITING } from './sampler.ts'
import { nextLine } from './toy.fixture.ts'

setFlagsFromString('--expose-gc')
const gc = runInNewContext('gc')
const turn = () => new Promise((resolve) => setTimeout(resolve))
const { prepareStackTrace } = Error

afterEach(() => {
  vi.restoreAllMocks()
  Error.prepareStackTrace = prepareStackTrace
})

/** Registries are called back one to a turn, in an order of the engine's choosing. */
async function collectGarbage() {
  await turn()
  gc()
  for (let i = 0; i < 5; i++) await turn()
}

/** The messages from `program`. What it returns is still in use when the collector runs. */
async function reportsOf(program, options = { sampleEvery: 1 }) {
  const messages = []
  using _watcher = watchForLeaks(({ message }) => messages.push(message), options)
  const kept = [await program()]
  await collectGarbage()
  kept.pop()
  return messages
}

test('a forgotten clone of an older block is named by its line, and nothing is destroyed', async () => {
  const destroy = vi.fn()
  const pool = MyRc.new('pool', destroy)
  const line = nextLine()
  const serve = () => void pool.clone()
  expect(await reportsOf(serve)).toEqual([
    [
      'leak: a strong handle was garbage-collected without having been dropped',
      `  made at ${import.meta.filename}:${line}, in serve`,
      "Its value's destructor will never run. Does every path drop this handle?",
    ].join('\n'),
  ])
  expect(MyRc.strongCount(pool)).toBe(2)
  expect(await reportsOf(() => void MyRc.new('only', destroy))).toHaveLength(1)
  expect(destroy).not.toHaveBeenCalled()
})

test('a forgotten weak handle is reported as one', async () => {
  using pool = MyRc.new('pool')
  const [message] = await reportsOf(() => void MyRc.downgrade(pool))
  expect(message).toMatch(/^leak: a weak handle .*\n.*test\.ts:\d+\nIts block's weak count will/)
})

class Request {
  constructor(pool) {
    this.pool = pool.clone()
  }
}

function ring(rc) {
  rc.value.links.push(rc.clone())
  return rc
}

const node = () => ({
  links: [],
  trace(visit) {
    this.links.forEach(visit)
  },
})

test.each([
  ['held by the `this` that made it', (pool) => new Request(pool)],
  ['the result of a move', (pool) => pool.clone().move()],
  ['made from a raw pointer', (pool) => MyRc.fromRaw(MyRc.intoRaw(pool.clone()))],
  ['re-pointed by makeMut', (pool) => MyRc.makeMut(pool.clone(), String).drop()],
  ['lost with its guard', () => MyRc.getMut(MyRc.new(1))],
  ['in a cycle', () => ring(MyRc.new(node(), dropFields)).drop()],
])('a forgotten handle that is %s is reported once', async (_, leak) => {
  using pool = MyRc.new('pool')
  expect(await reportsOf(() => void leak(pool))).toEqual([
    expect.stringMatching(/made at .*leak-watcher\.test\.ts:\d+/),
  ])
})

const endings = {
  'in use': (rc) => rc,
  dropped: (rc) => rc.drop(),
  'dropped asynchronously': (rc) => rc.dropAsync(),
  'disposed of': (rc) => rc[Symbol.dispose](),
  moved: (rc) => rc.move().drop(),
  unwrapped: (rc) => MyRc.tryUnwrap(rc).value,
  'locked by a guard that is in use': (rc) => MyRc.getMut(rc),
  'disposed of under a forgotten guard': (rc) => MyRc.getMut(rc) && rc[Symbol.dispose](),
  'given up by intoRaw': (rc) => void MyRc.intoRaw(rc),
  'weak, and given up by intoRaw': (rc) => void [MyRc.downgrade(rc).intoRaw(), rc.drop()],
  'weak, to nothing': (rc) => void [MyWeak.new(), rc.drop()],
  're-pointed by makeMut': (rc) => {
    using _other = rc.clone()
    MyRc.makeMut(rc, node).drop()
    rc.drop()
  },
  'in an adopted cycle': (rc) => {
    adopt(rc, ring(rc))
    rc.drop()
  },
  'in a traced cycle': (rc) => {
    ring(rc).drop()
    expect(collectCycles().collected).toBe(1)
  },
}

test.each(Object.keys(endings))('a handle that is %s is not reported', async (name) => {
  const make = () => (name.includes('traced') ? traced : MyRc.new)(node(), dropFields)
  const messages = await reportsOf(async () => {
    // This one leaks, to show that the collector has run.
    MyRc.downgrade(MyRc.fromRaw(MyRc.intoRaw(MyRc.new(0)))).drop()
    const atOnce = endings[name](make())
    const rc = make()
    await turn()
    return [await atOnce, await endings[name](rc)]
  })
  expect(messages).toHaveLength(1)
})

test('each watcher reports until it is disposed of, and then not even what it had sampled', async () => {
  const onLeak = vi.fn()
  const first = watchForLeaks(onLeak, { sampleEvery: 1 })
  const messages = await reportsOf(async () => {
    MyRc.new('before')
    await turn()
    first[Symbol.dispose]()
    first[Symbol.dispose]()
    MyRc.new('after')
  })
  expect(messages).toHaveLength(2)
  expect(onLeak).not.toHaveBeenCalled()
})

function seedRandom() {
  let state = 1
  return vi
    .spyOn(Math, 'random')
    .mockImplementation(() => (state = (state * 48271) % (2 ** 31 - 1)) / 2 ** 31)
}

test.each([0, 1])(
  'by default one in 128 is sampled, also of a leak at step %i of 2',
  async (step) => {
    seedRandom()
    using pool = MyRc.new('pool')
    const messages = await reportsOf(() => {
      for (let i = 0; i < 2 * 128 * 100; i++) {
        const rc = pool.clone()
        if (i % 2 !== step) rc.drop()
      }
    }, {})
    expect(messages.length).toBeGreaterThan(75)
    expect(messages.length).toBeLessThan(125)
  },
)

test('a stack is read only for a handle that lasts, or when many are waiting', async () => {
  Error.prepareStackTrace = vi.fn(() => '')
  using _watcher = watchForLeaks(() => {}, { sampleEvery: 1 })
  MyRc.new('brief').drop()
  for (let i = 1; i < MAX_WAITING; i++) MyRc.new(i)
  const before = Error.prepareStackTrace.mock.calls.length
  MyRc.new('one too many')
  await turn()
  expect([before, Error.prepareStackTrace.mock.calls.length]).toEqual([0, MAX_WAITING])
})

const ours = import.meta.filename.replace('.test', '')

test.each([
  [
    "a dependency's line is named",
    [`${ours}:1:1`, '/app/node_modules/db/index.js:2:1', '/app/main.js:3:1'],
    ['  made at /app/node_modules/db/index.js:2'],
  ],
  [
    "where every line seems the library's, as in a bundle, all are shown",
    [`clone (${ours}:1:1)`, `${ours}:2:1`],
    [`  made by way of ${ours}:1, in clone`, `  made by way of ${ours}:2`],
  ],
])('%s', async (_, frames, lines) => {
  Error.prepareStackTrace = () => frames.map((frame) => `    at ${frame}`).join('\n')
  const [message] = await reportsOf(() => void MyRc.new(1))
  expect(message.split('\n').slice(1, -1)).toEqual(lines)
})

test.each([
  [1, TypeError, 'are an object, such as { sampleEvery: 128 }'],
  [null, TypeError, 'are an object'],
  [{ every: 1 }, TypeError, 'no option every. Its one option is sampleEvery'],
  [{ sampleEvery: '8' }, TypeError, 'must be a number, but its type is string'],
  ...[0, -1, 1.5, NaN, Infinity].map((n) => [{ sampleEvery: n }, RangeError, `1 up, not ${n}.`]),
])('the options %o are refused', (options, type, words) => {
  expect(() => watchForLeaks(() => {}, options)).toThrow(type)
  expect(() => watchForLeaks(() => {}, options)).toThrow(words)
})

test('onLeak must be a function', () => {
  expect(() => watchForLeaks({ sampleEvery: 1 })).toThrow(/function for onLeak/)
})
