import { describe, expect, test } from 'vitest'
import { expectRefusal, underCheckedHeap } from './handles.helper.ts'
import { MyRc, MyWeak } from './index.ts'

describe.each(['plain', 'checked'])('pointers to %s blocks', (kind) => {
  if (kind === 'checked') underCheckedHeap()

  test('each block has one address, whichever handle is asked', () => {
    using a = MyRc.new('a')
    using b = MyRc.new('b')
    using weak = MyRc.downgrade(a)
    expect(weak.asPtr()).toBe(MyRc.asPtr(a))
    expect(MyRc.asPtr(a).address).not.toBe(MyRc.asPtr(b).address)
  })

  test("a weak pointer keeps its unit past the value's end, and is stale after the block's", () => {
    const rc = MyRc.new('value')
    const pointer = MyRc.downgrade(rc).intoRaw()
    expect(MyRc.weakCount(rc)).toBe(1)
    rc.drop()
    expectRefusal(() => MyRc.fromRaw(pointer), 'stale-pointer')
    const weak = MyWeak.fromRaw(pointer)
    expect(weak.upgrade()).toBeUndefined()
    weak.drop()
    expectRefusal(() => MyWeak.fromRaw(pointer), 'stale-pointer')
  })

  test('the pointer to nothing makes the round trip, and is no strong pointer', () => {
    const pointer = MyWeak.new().intoRaw()
    using weak = MyWeak.fromRaw(pointer)
    expect([pointer.address, weak.ptrEq(MyWeak.new())]).toEqual([0, true])
    expect(weak.asPtr()).toBe(pointer)
    expectRefusal(() => MyRc.fromRaw(pointer), 'stale-pointer')
  })

  test('a pointer cannot own a value that is being built or destroyed', () => {
    let pointer
    const refuse = () => expectRefusal(() => MyRc.incrementStrongCount(pointer), 'stale-pointer')
    const build = (weak) => {
      pointer = weak.asPtr()
      refuse()
    }
    MyRc.newCyclic(build, refuse).drop()
    expect.assertions(2)
  })
})

test('a handle whose unit a pointer has spent refuses to read or write', () => {
  const rc = MyRc.new('value')
  const pointer = MyRc.asPtr(rc)
  const guard = MyRc.getMut(rc)
  MyRc.decrementStrongCount(pointer)
  expectRefusal(() => guard.set('new'), 'stale-pointer')
  guard.drop()
  expectRefusal(() => rc.value, 'stale-pointer')
  expectRefusal(() => rc.drop(), 'count-underflow')
})
