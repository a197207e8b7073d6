import { expect, test } from 'vitest'
import { Cell, MyRc, MyWeak, RefCell } from '../my-rc/index.ts'
import { checkedHeap } from './index.ts'

const handleEvents = (heap) =>
  heap.events
    .filter(({ type }) => type.startsWith('handle'))
    .map(({ type, kind, address }) => [type, kind, address])

test('guards and pointers are borrowed handles', () => {
  using heap = checkedHeap()
  const rc = MyRc.new('file')
  MyRc.getMut(rc).drop()
  MyRc.asPtr(rc)
  expect(handleEvents(heap).slice(1)).toEqual([
    ['handle-began', 'borrowed', 0x1000],
    ['handle-ended', 'borrowed', 0x1000],
    ['handle-began', 'borrowed', 0x1000],
  ])
})

test('MyWeak.new is a weak handle to nothing, and one from before the heap is ignored', () => {
  const older = MyWeak.new()
  using heap = checkedHeap()
  older.drop()
  MyWeak.new().drop()
  expect(handleEvents(heap)).toEqual([
    ['handle-began', 'weak', undefined],
    ['handle-ended', 'weak', undefined],
  ])
})

test('a cycle through cells is named by its fields alone', () => {
  using heap = checkedHeap()
  const a = MyRc.new({ name: 'a', next: new Cell(undefined) })
  const b = MyRc.new({ name: 'b', links: new RefCell([a.clone()]) })
  a.value.next.set(b)
  a.drop()
  expect(heap.leaks().map(({ cause }) => cause)).toEqual(['cycle', 'cycle'])
  expect(() => heap.assertNoLeaks()).toThrow('0x1000.next → 0x1030.links[0] → 0x1000')
})

test('a cell is pictured and sized as its content', () => {
  using heap = checkedHeap()
  const itself = new Cell(undefined)
  itself.set(itself)
  const disposed = new Cell(1)
  disposed[Symbol.dispose]()
  for (const value of [{ n: new Cell(1) }, new RefCell('text'), itself, disposed]) MyRc.new(value)
  expect(heap.blocks().map(({ value, valueSize }) => [value.preview, valueSize])).toEqual([
    ['{ n: 1 }', 8],
    ["'text'", 32],
    ['Cell', 8],
    ['undefined', 0],
  ])
})
