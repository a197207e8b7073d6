import { expect, test, vi } from 'vitest'
import { MyRc } from '../my-rc/index.ts'
import {
  allocate,
  allocateUninit,
  checkedHeap,
  dropInPlace,
  free,
  handleBegan,
  handleEnded,
  initialise,
  moveOut,
  note,
  pointerInto,
} from './index.ts'
import { handleTo, own } from './toy.fixture.ts'

const read = (block) => block.value
const overwrite = (block) => initialise(block, 'other')
const count = (counts) => (block) => Object.assign(block, counts)

/** The lines of the trap that the last step sets off. */
function report(block, ...steps) {
  // A helper in another file would be taken for the program, and this file for its MyRc.
  const run = vi.fn(() => steps.forEach((step) => step(block)))
  expect(run).toThrow()
  const trap = run.mock.results[0].value
  expect(trap.name).toBe('HeapTrap')
  return trap.message
    .replaceAll(/trap-report\.test\.ts:\d+(, in \w+)?/g, 'HERE')
    .replace(/block 0x[\da-f]+/, 'it')
    .split('\n')
}

test.each([
  ['use after free: it was read', dropInPlace, free, read],
  ['use after free: it was read', dropInPlace, free, (block) => block.weak],
  ['use after free: it was read', dropInPlace, free, (block) => block.hasValue],
  ['use after free: it was read', dropInPlace, free, (block) => block.destroy],
  ['use after free: it was written', dropInPlace, free, count({ weak: 1 })],
  ['use after free: it was written', dropInPlace, free, count({ destroy: undefined })],
  ['use after free: it was written', dropInPlace, free, overwrite],
  ['use after free: it was used', dropInPlace, free, moveOut],
  ['use after free: it was given a note', dropInPlace, free, (block) => note(block, 'x')],
  ['double free: it was freed again', dropInPlace, free, free],
  ['double destroy: it had its value destroyed again', dropInPlace, dropInPlace],
  ['double destroy: it had its value moved out again', moveOut, moveOut],
  ['double destroy: it had its value destroyed when it was already gone,', moveOut, dropInPlace],
  ['no value: it was read after its value was destroyed,', dropInPlace, read],
  ['no value: it was read after its value was moved out,', moveOut, read],
  ['early free: it was freed with strong 1 and weak 1', count({ strong: 1, weak: 1 }), free],
  ['value lost: it was freed with its value still alive', free],
  ['value lost: it had its live value overwritten', overwrite],
  ['count out of range: it had its weak count set to -1', count({ weak: -1 })],
])('a headline reads "%s"', (headline, ...steps) => {
  expect(report(allocate('file'), ...steps)[0]).toBe(`${headline} at HERE`)
})

test.each([
  ['read', read],
  ['used', moveOut],
])('a value cannot be %s before it is written', (verb, step) => {
  expect(report(allocateUninit(), step)[0]).toBe(
    `no value: it was ${verb} before its value was written, at HERE`,
  )
})

test('a fault in the program itself has no second line for its caller', () => {
  expect(report(allocate('file'), moveOut, read).slice(1, -2)).toEqual([
    '  allocated at HERE',
    '  moved out at HERE',
  ])
})

test('with no source lines, only the trap has a place', () => {
  using _heap = checkedHeap({ sourceLines: false })
  const lines = report(allocate('file'), handleTo, dropInPlace, free, free)
  expect(lines.slice(0, -2)).toEqual(['double free: it was freed again at HERE'])
})

test('an uncounted strong handle is put down to fromRaw only if the block had a pointer', () => {
  const lend = (block) => pointerInto(block, 16)
  const weakHandle = (block) => handleTo(block, 'weak')
  const entry = (...steps) => report(allocate('file'), ...steps, free).at(-1)
  expect(entry(lend, handleTo)).toContain('only lent')
  expect(entry(handleTo)).toContain('A value is never destroyed')
  expect(entry(lend, weakHandle)).toContain('A value is never destroyed')
  expect(entry(lend)).toContain('A value is never destroyed')
})

test('an uncounted handle traps when it is dropped, though a weak one keeps the block', () => {
  using _heap = checkedHeap()
  const rc = MyRc.new('file')
  MyRc.downgrade(rc)
  const uncounted = MyRc.fromRaw(MyRc.asPtr(rc))
  rc.drop()
  expect(report(uncounted, (it) => it.drop())[0]).toBe(
    'no value: it was used after its value was gone, at HERE',
  )
})

test('a count that rises on a later line does not excuse a handle', () => {
  const block = allocate('file')
  handleTo(block)
  block.strong = 1
  expect(report(block, free)).toContain('  the strong handle made at HERE was never counted')
})

test.each([
  ['beside the implicit weak', 1, { weak: 2 }],
  ['where there is no implicit weak', 0, { weak: 1 }],
  ['once the implicit weak has gone', 1, { strong: 0, weak: 1 }],
])('a counted weak handle is not blamed %s', (_, weak, later) => {
  const block = Object.assign(allocate('file'), { strong: 1, weak })
  handleTo(block)
  Object.assign(block, later)
  handleTo(block, 'weak')
  expect(report(block, free).join('\n')).not.toContain('never counted')
})

test('a handle that ends twice is logged once, and may then begin again', () => {
  using heap = checkedHeap()
  const handle = own('file')
  handleEnded(handle)
  handleEnded(handle)
  handleBegan(handle, handle.block, 'strong')
  expect(heap.events.slice(2).map(({ type }) => type)).toEqual([
    'handle-began',
    'handle-ended',
    'handle-began',
  ])
})

test.each([
  ['initialise', initialise],
  ['dropInPlace', dropInPlace],
  ['moveOut', moveOut],
  ['note', note],
  ['pointerInto', pointerInto],
  ['handleBegan', (block) => handleBegan({}, block, 'weak')],
])('%s names itself when it is given no block', (name, primitive) => {
  expect(() => primitive(null)).toThrow(
    `${name} needs a block that came from allocate, but got null.`,
  )
})

test('a pointer may be anywhere from the start of its block to the end', () => {
  const block = allocate(1)
  expect([0, 24].map((at) => pointerInto(block, at).address - block.address)).toEqual([0, 24])
  for (const at of [-1, 0.5, 25]) expect(() => pointerInto(block, at)).toThrow(RangeError)
})
