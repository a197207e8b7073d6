import { expect, test } from 'vitest'
import { Cell, MyRc, RefCell } from '../my-rc/index.ts'
import { allocate, checkedHeap } from './index.ts'

/** What the heap shows of a value, which is built around a handle. */
function inspect(build) {
  using heap = checkedHeap({ sourceLines: false })
  allocate(build(MyRc.new('held')))
  return heap.blocks().at(-1)
}

const revoked = Proxy.revocable({}, {})
revoked.revoke()
const many = (length, item) => Array.from({ length }, item)

class Socket {
  close = () => {}
}

test.each([
  ['null', () => null],
  ['(opaque)', () => revoked.proxy],
  ['close()', () => function close() {}],
  ['[() => …]', () => [() => {}]],
  [`'say "hi"'`, () => 'say "hi"'],
  [`'${'x'.repeat(40)}'`, () => 'x'.repeat(40)],
  [`'${'x'.repeat(39)}…'`, () => 'x'.repeat(41)],
  ['[]', () => []],
  ['Set [1, 2]', () => new Set([1, 2])],
  ['[[[…]]]', () => [[[1]]]],
  ['[[Socket]]', () => [[new Socket()]]],
  ['{ a: {}, b: [] }', () => ({ a: {}, b: [] })],
  ['Socket', () => new Socket()],
  ['{ socket: Socket }', () => ({ socket: new Socket() })],
  ['{ a(), b() }', () => ({ a() {}, b() {}, c() {} })],
  ['{ n: 1 }', () => ({ n: 1, a() {} })],
  ['{…}', () => ({ inner: { a() {} } })],
  ["Map { 'a.b': 1, 2: 3 }", () => new Map(Object.entries({ 'a.b': 1 })).set(2, 3)],
  ['Map { keys[0]: {}, 0: 1, keys[1]: [], 1: 2 }', () => new Map().set({}, 1).set([], 2)],
  ['{ n: 1 }', () => Object.assign(Object.create(Object.create(null)), { n: 1 })],
  ['(opaque)', () => new Cell(revoked.proxy)],
])('a preview reads %s', (preview, build) => {
  expect(inspect(build).value).toEqual({ preview, holds: [] })
})

test.each([
  ['', ['value'], (rc) => rc],
  ['[…]', ['[0]'], (rc) => [rc]],
  ['{…}', ['next'], (rc) => ({ next: rc })],
  ['{ n: 1 }', ['a.b'], (rc) => ({ n: 1, a: { b: rc } })],
  ['{ set: Set […] }', ['set[0]'], (rc) => ({ set: new Set([rc]) })],
  ['Map { 0: 1 }', ['keys[0]'], (rc) => new Map([[rc, 1]])],
  ['[null, 1]', ['[2]'], (rc) => [null, 1, rc, rc]],
  ['{ n: 1 }', [], (rc) => (rc.drop(), { n: 1, rc })],
])('in %s, handles are left out and listed as %j', (preview, paths, build) => {
  const { value } = inspect(build)
  expect([value.preview, value.holds.map(({ path }) => path)]).toEqual([preview, paths])
})

test('a picture looks at no more than 64 fields', () => {
  const after = (length) => inspect((rc) => [...many(length, () => rc.clone()), 'last']).value
  expect(after(63).preview).toBe("['last']")
  expect(after(64).preview).toBe('[…]')
  expect([after(64).holds.length, after(65).holds.length]).toEqual([64, 64])
})

test.each([
  ['null', 0, () => null],
  ['a boolean', 1, () => true],
  ['two booleans', 2, () => ({ a: true, b: false })],
  ['a boolean and a word', 16, () => ({ a: true, n: 1 })],
  ['a handle', 8, (rc) => rc],
  ['a set', 48, () => new Set([1])],
  ['a function', 8, () => () => {}],
  ['a revoked proxy', 8, () => revoked.proxy],
  ['a cell of two words', 16, () => new Cell({ a: 1, b: 2 })],
  ['a RefCell of a boolean', 16, () => new RefCell(true)],
  ['a field that is a cell of a string', 24, () => ({ name: new Cell('text') })],
  ['a cell of a cell', 8, () => new Cell(new Cell('text'))],
])('%s takes %i bytes', (_, size, build) => {
  expect(inspect(build).valueSize).toBe(size)
})
