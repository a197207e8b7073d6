import { expect, test } from 'vitest'
import { MyRc } from '../my-rc/index.ts'
import { allocate, blockAt, checkedHeap, dropInPlace, free, pointerInto } from './index.ts'

test('a pointer leads back to its block until that is freed', () => {
  using _heap = checkedHeap()
  const block = allocate('file')
  const pointer = pointerInto(block, 16)
  expect(pointer.address).toBe(0x1010)
  expect(pointerInto(block, 16)).toBe(pointer)
  expect(blockAt(pointer, -16)).toBe(block)
  dropInPlace(block)
  free(block)
  expect(blockAt(pointer, -16)).toBeUndefined()
})

test('bad arithmetic and things that are no pointers are named', () => {
  using _heap = checkedHeap()
  const block = allocate('file')
  expect(() => blockAt(pointerInto(block, 16), 0)).toThrow(
    'No block starts at 0x1010. The pointer 0x1010 is 16 bytes into block 0x1000.',
  )
  expect(() => pointerInto(block, 41)).toThrow('outside the block')
  expect(() => blockAt({ address: 0x1010 }, -16)).toThrow('needs a pointer')
})

test('a trap that comes of a lent pointer points to chapter 8', () => {
  using _heap = checkedHeap()
  const rc = MyRc.new('file')
  MyRc.fromRaw(MyRc.asPtr(rc)).drop()
  expect(() => rc.value).toThrow('only lent" in the playbook of chapter 8')
})
