import { describe, expect, test } from 'vitest'
import {
  allocate,
  allocateUninit,
  checkedHeap,
  dropInPlace,
  free,
  handleBegan,
  handleEnded,
  HeapTrap,
  initialise,
  moveOut,
  note,
} from './index.ts'
import { handleTo, nextLine, own, peek } from './toy.fixture.ts'
import { parseStack } from './call-site.ts'

function trapOf(call) {
  try {
    call()
  } catch (error) {
    if (error instanceof HeapTrap) return error
    throw error
  }
  throw new Error('no trap')
}

const destroyed = () => {
  const block = allocate('file')
  dropInPlace(block)
  return block
}
const movedOut = () => {
  const block = allocate('file')
  moveOut(block)
  return block
}
const freed = () => {
  const block = destroyed()
  free(block)
  return block
}
const counted = (count) => () => Object.assign(destroyed(), { [count]: 1 })
const live = () => allocate('file')

describe.each([
  ['under a checked heap', () => checkedHeap()],
  ['with none installed', () => undefined],
])('%s', (_, install) => {
  test.each([
    ['reading strong after free', freed, (b) => b.strong, 'use-after-free', 'I3'],
    ['reading weak after free', freed, (b) => b.weak, 'use-after-free', 'I3'],
    ['reading the value after free', freed, (b) => b.value, 'use-after-free', 'I3'],
    ['asking hasValue after free', freed, (b) => b.hasValue, 'use-after-free', 'I3'],
    ['reading destroy after free', freed, (b) => b.destroy, 'use-after-free', 'I3'],
    ['writing a count after free', freed, (b) => (b.weak = 1), 'use-after-free', 'I3'],
    ['initialising after free', freed, (b) => initialise(b, 1), 'use-after-free', 'I3'],
    ['destroying after free', freed, dropInPlace, 'use-after-free', 'I3'],
    ['a note after free', freed, (b) => note(b, 'x'), 'use-after-free', 'I3'],
    ['freeing twice', freed, free, 'double-free', 'I5'],
    ['destroying twice', destroyed, dropInPlace, 'double-destroy', 'I2'],
    ['destroying what was moved out', movedOut, dropInPlace, 'double-destroy', 'I2'],
    ['moving out what was destroyed', destroyed, moveOut, 'double-destroy', 'I2'],
    ['reading a destroyed value', destroyed, (b) => b.value, 'no-value', 'I2'],
    ['reading a moved value', movedOut, (b) => b.value, 'no-value', 'I2'],
    ['reading an unwritten value', allocateUninit, (b) => b.value, 'no-value', 'I2'],
    ['destroying an unwritten value', allocateUninit, dropInPlace, 'no-value', 'I2'],
    ['freeing with strong above 0', counted('strong'), free, 'free-while-counted', 'I5'],
    ['freeing with weak above 0', counted('weak'), free, 'free-while-counted', 'I5'],
    ['freeing a live value', live, free, 'value-lost', 'I2'],
    ['overwriting a live value', live, (b) => initialise(b, 1), 'value-lost', 'I2'],
    ['a negative count', live, (b) => (b.strong = -1), 'count-out-of-range', 'I1'],
    ['a fractional count', live, (b) => (b.weak = 0.5), 'count-out-of-range', 'I1'],
    ['a count of NaN', live, (b) => (b.weak = NaN), 'count-out-of-range', 'I1'],
    ['a count of 2^53', live, (b) => (b.strong = 2 ** 53), 'count-out-of-range', 'I1'],
  ])('%s traps', (_, make, misuse, kind, invariant) => {
    using heap = install()
    const block = make()
    const before = heap?.blocks()

    const trap = trapOf(() => misuse(block))
    expect(trap.kind).toBe(kind)
    expect(trap.message).toContain(`(${invariant})`)
    expect(trap.message).toMatch(/See ".+" in the playbook of chapter \d+\.$/)
    if (heap) {
      expect(heap.blocks()).toEqual(before)
      expect(heap.events.at(-1)).toMatchObject({ type: 'trap', trap: kind, message: trap.message })
    }
  })
})

test('a report names the faulty line, its caller and the lines of the past', () => {
  using _heap = checkedHeap()
  const line = nextLine()
  const handle = own('file')
  const stale = handleTo(handle.block)
  handle.block.strong = 0
  dropInPlace(handle.block)
  free(handle.block)
  const { message } = trapOf(() => peek(stale))

  expect(message.replace(/toy\.fixture\.ts:\d+/, 'toy.fixture.ts')).toBe(
    [
      'use after free: block 0x1000 was read at toy.fixture.ts, in peek',
      `  called from  traps.test.ts:${line + 5}`,
      `  allocated at traps.test.ts:${line}`,
      `  destroyed at traps.test.ts:${line + 3}`,
      `  freed at     traps.test.ts:${line + 4}`,
      `  the strong handle made at traps.test.ts:${line + 1} was never counted`,
      'A handle outlived its block (I3). Was every handle counted?',
      'See "A clone outlives its block" in the playbook of chapter 2.',
    ].join('\n'),
  )
})

test('a use after free with a weak handle about points to chapter 3', () => {
  const block = destroyed()
  const weak = handleTo(block, 'weak')
  free(block)
  expect(trapOf(() => peek(weak)).message).toContain('"Use after free in upgrade"')
})

test('a handle that is made first and counted second is not blamed', () => {
  const block = allocate('file')
  void [handleBegan({}, block, 'strong'), (block.strong = 1)]
  expect(trapOf(() => free(block)).message).not.toContain('never counted')
})

test('the implicit weak does not stand in for an uncounted weak handle', () => {
  const block = Object.assign(allocate('file'), { strong: 1, weak: 1 })
  handleBegan({}, block, 'strong')
  handleBegan({}, block, 'weak')
  expect(trapOf(() => free(block)).message).toMatch(/the weak handle made at .* never counted/)
})

test('a value counts as destroyed while its destructor runs', () => {
  const block = allocate('file', () => void block.value)
  expect(trapOf(() => dropInPlace(block)).kind).toBe('no-value')
})

test('a block that never had a value can be freed, and an emptied one refilled', () => {
  using heap = checkedHeap()
  free(allocateUninit())
  const block = destroyed()
  initialise(block, 'again')
  expect(block.value).toBe('again')
  expect(heap.blocks()).toHaveLength(1)
})

test('a primitive that is given no block says so', () => {
  expect(() => free(undefined)).toThrow('free needs a block that came from allocate')
  expect(() => dropInPlace({})).toThrow('but got some other object')
  expect(() => handleBegan({}, undefined, 'strong')).toThrow('but got undefined')
  expect(() => handleEnded({})).toThrow('needs a handle that was given to handleBegan')
  const [handle, block] = [{}, live()]
  handleBegan(handle, block, 'strong')
  expect(() => handleBegan(handle, block, 'strong')).toThrow('twice for one handle')
})

test.each([
  ['    at MyWeak.upgrade (/a b/my-rc.ts:58:7)', '/a b/my-rc.ts', 'upgrade'],
  ['    at get value [as value] (C:\\x (1)\\my-rc.ts:58:7)', 'C:\\x (1)\\my-rc.ts', 'value'],
  ['    at new MyRc (my-rc.ts:58:7)', 'my-rc.ts', 'new MyRc'],
  ['    at [nodejs.dispose] (my-rc.ts:58:7)', 'my-rc.ts', undefined],
  ['    at async file:///my-rc.ts:58:7', 'file:///my-rc.ts', undefined],
  ['upgrade@http://localhost:80/my-rc.ts:58:7', 'http://localhost:80/my-rc.ts', 'upgrade'],
])('the frame %s is read', (frame, file, functionName) => {
  expect(parseStack(`Error\n${frame}`)).toEqual([{ file, line: 58, functionName }])
})
