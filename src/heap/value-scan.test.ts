// Values that are large, or that resist being looked at.
import { expect, test, vi } from 'vitest'
import { MyRc } from '../my-rc/index.ts'
import { checkedHeap } from './index.ts'
import { fieldsOf, MANY_KEYS } from './value-scan.ts'

function refuse() {
  throw new Error('No such setting.')
}

const strict = (target) =>
  new Proxy(target, { get: (it, key) => (Object.hasOwn(it, key) ? it[key] : refuse()) })

test.each([
  ['unknown keys', strict({ port: 80 }), '{ port: 80 }'],
  ['unknown keys of an array', strict([1]), '[]'],
  ['the methods of a map', new Proxy(new Map([[1, 2]]), {}), 'Map'],
  ['a list of keys', new Proxy({ port: 80 }, { ownKeys: refuse }), '{}'],
  ["a function's name", new Proxy(() => {}, { get: refuse }), '(opaque)'],
  ["its prototype's keys", Object.create(strict({})), '(opaque)'],
])('a proxy that refuses %s is a value, or a field, like any other', (_, proxy, preview) => {
  using heap = checkedHeap()
  const direct = MyRc.new(proxy, () => {})
  const holder = MyRc.new({ proxy, direct }, () => direct.drop())
  heap.rescan()
  expect(heap.blocks()[0].value.preview).toBe(preview)
  expect(heap.leaks().map(({ cause }) => cause)).toEqual(['handle-not-dropped', 'held-by-leak'])
  holder.drop()
  heap.assertNoLeaks()
})

const withKeys = (length) => Object.fromEntries(Array.from({ length }, (_, i) => [`k${i}`, i]))

test.each([
  ['a field', (wide) => ({ wide })],
  ['the value', (wide) => wide],
])("a wide object's keys are not listed again for each block of which it is %s", (_, valueOf) => {
  using heap = checkedHeap({ sourceLines: false })
  const ownKeys = vi.fn(Reflect.ownKeys)
  const wide = new Proxy(withKeys(MANY_KEYS + 1), { ownKeys })
  const handles = Array.from({ length: 20 }, () => MyRc.new(valueOf(wide)))
  expect(heap.leaks()).toHaveLength(20)
  expect(new Set(heap.blocks().map(({ size }) => size)).size).toBe(1)
  for (const rc of handles) rc.drop()
  expect(ownKeys.mock.calls.length).toBeLessThanOrEqual(2)
})

test('a wide object that has changed still shows each of its fields, once', () => {
  const wide = withKeys(MANY_KEYS + 5)
  const steps = () => [...fieldsOf(wide)].map(([step]) => step.slice(1))
  steps()
  delete wide.k0
  wide.added = 1
  expect(steps()).toEqual(Object.keys(wide))
})

test('an object that is not wide is measured anew for each block', () => {
  using heap = checkedHeap()
  const value = withKeys(MANY_KEYS)
  MyRc.new(value)
  value.added = 1
  MyRc.new(value)
  expect(heap.blocks().map(({ valueSize }) => valueSize / 8)).toEqual([MANY_KEYS, MANY_KEYS + 1])
})

test('a long path into a linked list keeps its two ends', () => {
  using heap = checkedHeap({ sourceLines: false })
  let list
  for (let i = 0; i < 500; i++) list = { item: MyRc.new(i), next: list }
  MyRc.new({ list })
  const paths = heap.leaks().map(({ message }) => /is in 0x\w+(\S+),/.exec(message)?.[1])
  expect(paths[1]).toBe(`.list${'.next'.repeat(11)}…${'.next'.repeat(11)}.item`)
  expect(paths.at(-23)).toBe(`.list${'.next'.repeat(22)}.item`)
})
