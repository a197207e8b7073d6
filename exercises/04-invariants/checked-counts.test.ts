import { describe, expect, test } from 'vitest'
import {
  agreesWithModel,
  checkedCounts,
} from '../../chapters/04-invariants/contract.suite.ts'
import { expectRefusal, headers } from '../../chapters/expectations.helper.ts'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import * as yours from './checked-counts.ts'

const { MyRc, MyWeak } = yours

// Every drop needs `decrement`, so the earlier chapters' suites would bury these tests under
// failures of their own. What they ask of the four rewritten methods is asked here.
describe('ordinary counts', () => {
  const heap = underCheckedHeap()

  test('a drop takes 1/1 down to 0/0', () => {
    MyRc.new('file').drop()
    expect(headers(heap()), 'blocks left').toEqual([])
  })

  test('clone, downgrade, upgrade and a weak clone each add 1 to their count', () => {
    using rc = MyRc.new(undefined)
    using _clone = rc.clone()
    expect(headers(heap()), 'after clone').toEqual(['2/1'])
    using weak = MyRc.downgrade(rc)
    expect(headers(heap()), 'after downgrade').toEqual(['2/2'])
    using _upgraded = weak.upgrade()
    expect(headers(heap()), 'after upgrade').toEqual(['3/2'])
    using _weakClone = weak.clone()
    expect(headers(heap()), 'after a weak clone').toEqual(['3/3'])
  })

  test('a weak handle to nothing still clones, and never upgrades', () => {
    using weak = MyWeak.new()
    using clone = weak.clone()
    expect(clone === weak, 'whether clone returned the same handle').toBe(false)
    expect(clone.upgrade()).toBeUndefined()
  })

  test('a consumed handle still refuses all four calls', () => {
    using keeper = MyRc.new('file')
    const rc = keeper.clone()
    const weak = MyRc.downgrade(rc)
    rc.drop()
    weak.drop()
    expectRefusal(() => rc.clone(), 'consumed-handle')
    expectRefusal(() => MyRc.downgrade(rc), 'consumed-handle')
    expectRefusal(() => weak.upgrade(), 'consumed-handle')
    expectRefusal(() => weak.clone(), 'consumed-handle')
  })
})

agreesWithModel(yours)
checkedCounts(yours)
