import { expect, test } from 'vitest'
import { thrownBy } from '../my-rc/handles.helper.ts'
import { MyRc } from '../my-rc/index.ts'
import { allocate, allocateUninit, checkedHeap, handleBegan, moveOut, note } from './index.ts'
import { EVENT_LIMIT, TRACED_BLOCKS } from './ledger.ts'
import { own } from './toy.fixture.ts'

test.each([
  ['undefined, like ()', undefined, 16],
  ['an empty object', {}, 16],
  ['a boolean, like u8', true, 24],
  ['a number', 1.5, 24],
  ['a string, like String', 'Hello, world!', 40],
  ['13 bytes, like str', new Uint8Array(13), 32],
  ['an array, like Vec', [1, 2, 3, 4], 40],
  ['a map', new Map(), 64],
  ['a struct, padded at its end', { a: true, n: 1, b: true }, 32],
  ['a struct of pointers', { next: undefined, inner: { a: 1, b: 2 } }, 32],
])('a block for %s has its size', (_, value, size) => {
  using heap = checkedHeap()
  allocate(value)
  expect(heap.blocks()[0].size).toBe(size)
  expect(heap.liveBytes).toBe(size)
})

test('the header is two little-endian words', () => {
  using heap = checkedHeap()
  Object.assign(allocate(0), { strong: 258, weak: 2 ** 40 })
  expect(heap.blocks()[0].header).toEqual([2, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0])
})

test('blocks do not overlap, and a freed address is not used again', () => {
  using heap = checkedHeap()
  MyRc.new('freed').drop()
  allocate(undefined)
  allocateUninit()
  expect(heap.blocks().map(({ address }) => address)).toEqual([0x1030, 0x1040])
  expect(heap.liveBytes).toBe(16 + 24)
})

test("the library's whole life cycle is logged, as plain data", () => {
  const seen = []
  using heap = checkedHeap({ onEvent: (event) => seen.push(event) })
  MyRc.new('file').drop()

  expect(heap.events.map((e) => (e.type === 'count' ? `${e.count} ${e.to}` : e.type))).toEqual([
    ...['allocate', 'strong 1', 'weak 1', 'handle-began'],
    ...['handle-ended', 'strong 0', 'destroy', 'weak 0', 'free'],
  ])
  expect(JSON.parse(JSON.stringify(heap.events))).toStrictEqual(seen)
  for (const { caller } of seen) expect(caller.file).toMatch(/checked-heap\.test\.ts$/)
})

test("an event has the implementation's line and its caller's", () => {
  using heap = checkedHeap()
  own('file')
  expect(heap.events[0]).toMatchObject({
    at: { file: expect.stringMatching(/toy\.fixture\.ts$/), functionName: 'own' },
    caller: { file: expect.stringMatching(/checked-heap\.test\.ts$/) },
  })
})

test('the log keeps only the latest events, in order', () => {
  using heap = checkedHeap({ sourceLines: false })
  const block = allocate(0)
  for (let i = 1; i <= EVENT_LIMIT + 5; i++) block.strong = i
  expect(heap.events.map(({ to }) => to)).toEqual(
    Array.from({ length: EVENT_LIMIT }, (_, i) => i + 6),
  )
})

test('a crowded heap stops taking lines unless told to, but a trap always has its own', () => {
  const crowded = (options) => {
    using _heap = checkedHeap(options)
    const blocks = Array.from({ length: TRACED_BLOCKS + 1 }, (_, i) => allocate(i))
    return blocks.slice(-2).map((block) => {
      const { message } = thrownBy(() => (block.weak = -1))
      expect(message.split('\n')[0]).toMatch(/at checked-heap\.test\.ts:\d+/)
      return /allocated at checked-heap/.test(message)
    })
  }
  expect(crowded({})).toEqual([true, false])
  expect(crowded({ sourceLines: true })).toEqual([true, true])
})

test('heaps nest, and may end out of order', () => {
  const [outer, middle, inner] = [checkedHeap(), checkedHeap(), checkedHeap()]
  const sizes = () => [outer, middle, inner].map((heap) => heap.blocks().length)
  middle[Symbol.dispose]()
  middle[Symbol.dispose]()
  const early = MyRc.new(1)
  inner[Symbol.dispose]()
  MyRc.new(2)
  outer[Symbol.dispose]()
  MyRc.new(3)
  expect(sizes()).toEqual([1, 0, 1])
  early.drop()
  expect(sizes()).toEqual([1, 0, 0])
})

test('rescan logs a write to a value once, with the handles that it holds', () => {
  using heap = checkedHeap()
  const child = MyRc.new('child')
  const parent = { name: 'a', children: [] }
  MyRc.new(parent)
  parent.children.push(child)
  heap.rescan()
  heap.rescan()
  expect(heap.events.filter(({ type }) => type === 'change').map(({ value }) => value)).toEqual([
    { preview: "{ name: 'a' }", holds: [{ path: 'children[0]', handle: heap.handleId(child) }] },
  ])
  expect(heap.handleId(parent)).toBeUndefined()
})

test('moves, notes and handles to nothing are logged', () => {
  using heap = checkedHeap()
  const block = allocate('file')
  note(block, 'visited')
  expect(moveOut(block)).toBe('file')
  handleBegan({}, undefined, 'weak')
  expect(heap.events.slice(1)).toMatchObject([
    { type: 'note', text: 'visited' },
    { type: 'move-out' },
    { type: 'handle-began', kind: 'weak' },
  ])
  expect(heap.blocks()[0].state).toBe('moved')
})

class Socket {
  port = 80
}
const loop = { n: 1 }
loop.self = loop
const touchy = {
  get fuse() {
    throw new Error('a getter ran')
  },
}
const revoked = Proxy.revocable({}, {})
revoked.revoke()

test.each([
  ['two\nlines', "'two\\nlines'"],
  [10n, '10n'],
  [new Socket(), 'Socket { port: 80 }'],
  [new Map([['a', 1]]), "Map { 'a': 1 }"],
  [new Uint8Array(3), 'Uint8Array(3 bytes)'],
  [Array(100).fill(0), '[0, 0, 0, 0, 0, 0, …]'],
  [loop, '{ n: 1, self: { n: 1, self: {…} } }'],
  [touchy, '{}'],
  [{ query() {}, [Symbol.dispose]() {} }, '{ query() }'],
  [Object.create(null), '{}'],
])('value %# has a one-line preview', (value, preview) => {
  using heap = checkedHeap()
  allocate(value)
  expect(heap.blocks()[0].value.preview).toBe(preview)
})

test('a value that cannot be inspected is still a value', () => {
  using heap = checkedHeap()
  for (const value of [revoked.proxy, { inner: revoked.proxy }]) {
    const rc = MyRc.new(value, () => {})
    expect(heap.leaks()).toHaveLength(1)
    rc.drop()
  }
  expect(heap.liveBytes).toBe(0)
})

test('overwriteHeader refuses an address that has no block', () => {
  using heap = checkedHeap()
  expect(() => heap.overwriteHeader(0x40, { weak: 1 })).toThrow('no block at 0x40')
})
