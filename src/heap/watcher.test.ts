import { afterEach, expect, test } from 'vitest'
import { allocate, allocateUninit, checkedHeap, dropInPlaceAsync, initialise } from './index.ts'
import { formatLine } from './report.ts'
import { watchHeaps } from './watcher.ts'

afterEach(() => watchHeaps(undefined))

test('a watcher hears of each event, with the heap that it is on', () => {
  const heard = []
  watchHeaps({ event: (event, heap) => heard.push([event.type, heap]), fieldsOf: () => undefined })
  using heap = checkedHeap()
  initialise(allocateUninit(), 1)
  expect(heard).toEqual([
    ['allocate', heap],
    ['initialise', heap],
  ])
})

test('only a heap that is drawn alone has the watcher start over', () => {
  let restarts = 0
  watchHeaps({ event() {}, startOver: () => (restarts += 1) })
  checkedHeap()[Symbol.dispose]()
  expect(restarts).toBe(0)
  checkedHeap({ drawnAlone: true })[Symbol.dispose]()
  expect(restarts).toBe(1)
})

test.each([undefined, { event() {} }])(
  'a heap may be drawn alone for the watcher %j',
  (watcher) => {
    watchHeaps(watcher)
    expect(() => checkedHeap({ drawnAlone: true })[Symbol.dispose]()).not.toThrow()
  },
)

test('dropInPlaceAsync waits for the destructor, and names itself to a stranger', async () => {
  using _heap = checkedHeap()
  const log = []
  await dropInPlaceAsync(allocate({ [Symbol.asyncDispose]: async () => log.push(await 'closed') }))
  expect(log).toEqual(['closed'])
  await expect(async () => dropInPlaceAsync({})).rejects.toThrow('dropInPlaceAsync needs a block')
})

test('overwriteHeader changes the counts that it is given, of the block that it names', () => {
  using heap = checkedHeap()
  const [first, second] = [allocate(1), allocate(2)]
  heap.overwriteHeader(second.address, { strong: 2 })
  heap.overwriteHeader(second.address, { weak: 3 })
  expect([first.strong, first.weak, second.strong, second.weak]).toEqual([0, 0, 2, 3])
  expect(() => heap.overwriteHeader(1, {})).toThrow('This heap has no block at')
})

test('writing the count that is there is no event', () => {
  using heap = checkedHeap()
  allocate(1).strong = 0
  expect(heap.events.map(({ type }) => type)).toEqual(['allocate'])
})

test("a line is named without its folder or a dev server's query", () => {
  expect(formatLine({ file: 'http://host/src/a.ts?t=123', line: 4 })).toBe('a.ts:4')
})
