import { describe, expect, test } from 'vitest'
import { buildCloneAndDrop } from '../02-clone-and-drop/contract.suite.ts'
import { expectBeganAndEnded, expectRefusal, headers } from '../expectations.helper.ts'
import { underCheckedHeap } from '../leak-check.helper.ts'
import { stage } from '../stage.helper.ts'

export const buildWeak = stage('build-weak', buildCloneAndDrop, weakContract)

function weakContract({ MyRc, MyWeak }) {
  describe('weak handles', () => {
    const heap = underCheckedHeap()
    const expectHeader = (header, when) =>
      expect(headers(heap()), `each block's strong/weak ${when}`).toEqual([header])

    test('a new block starts at 1/1: one strong handle and the implicit weak', () => {
      const rc = MyRc.new('file')
      expectHeader('1/1', 'after new')
      rc.drop()
    })

    test('downgrade counts a weak handle, and leaves the strong one as it is', () => {
      const rc = MyRc.new('file')
      const weak = MyRc.downgrade(rc)
      expect(weak).toBeInstanceOf(MyWeak)
      expectHeader('1/2', 'after downgrade')
      weak.drop()
      expectHeader('1/1', 'after the weak drop')
      expect(rc.value).toBe('file')
      rc.drop()
    })

    test('a weak handle keeps the block but not the value', () => {
      const log = []
      const rc = MyRc.new('file', (value) => log.push(value))
      const weak = MyRc.downgrade(rc)
      rc.drop()
      expect(log, 'destroyed values').toEqual(['file'])
      expectHeader('0/1', 'after the last strong drop')
      weak.drop()
      expect(headers(heap()), 'blocks left after the last weak handle').toEqual([])
    })

    test('all strong handles share one implicit weak', () => {
      const a = MyRc.new('file')
      const b = a.clone()
      expectHeader('2/1', 'after clone')
      const weak = MyRc.downgrade(a)
      expectHeader('2/2', 'after downgrade')
      a.drop()
      expectHeader('1/2', 'after one strong drop')
      b.drop()
      expectHeader('0/1', 'after the last strong drop')
      weak.drop()
    })

    test('upgrade gives a counted strong handle while the value lives', () => {
      const rc = MyRc.new('file')
      const weak = MyRc.downgrade(rc)
      const upgraded = weak.upgrade()
      expect(upgraded).toBeInstanceOf(MyRc)
      expectHeader('2/2', 'after upgrade')
      const again = weak.upgrade()
      expectHeader('3/2', 'after a second upgrade')
      again.drop()
      rc.drop()
      expect(upgraded.value).toBe('file')
      upgraded.drop()
      weak.drop()
    })

    test('upgrade gives undefined once the value is gone, and changes nothing', () => {
      const rc = MyRc.new('file')
      const weak = MyRc.downgrade(rc)
      rc.drop()
      expect(weak.upgrade()).toBeUndefined()
      expect(weak.upgrade()).toBeUndefined()
      expectHeader('0/1', 'after two failed upgrades')
      weak.drop()
    })

    test('upgrade goes by the count, so a value of undefined upgrades too', () => {
      const rc = MyRc.new(undefined)
      const weak = MyRc.downgrade(rc)
      const upgraded = weak.upgrade()
      expect(upgraded).toBeInstanceOf(MyRc)
      for (const handle of [upgraded, weak, rc]) handle.drop()
    })

    test('a clone of a weak handle is counted, before and after the value is gone', () => {
      const rc = MyRc.new('file')
      const first = MyRc.downgrade(rc)
      const second = first.clone()
      expect(second === first, 'whether clone returned the same handle').toBe(false)
      expectHeader('1/3', 'after the weak clone')
      rc.drop()
      const third = second.clone()
      expectHeader('0/3', 'after the strong drop and another clone')
      first.drop()
      second.drop()
      expectHeader('0/1', 'after two of three weak drops')
      third.drop()
    })

    test('the public counts hide the implicit weak', () => {
      const rc = MyRc.new('file')
      expect(MyRc.weakCount(rc), 'weakCount with no weak handle').toBe(0)
      const other = rc.clone()
      const weaks = [MyRc.downgrade(rc), MyRc.downgrade(rc), MyRc.downgrade(rc)]
      expect(MyRc.weakCount(rc), 'weakCount with 2 strong handles and 3 weak').toBe(3)
      expect(
        [weaks[0].strongCount(), weaks[0].weakCount()],
        "a weak handle's [strongCount, weakCount]",
      ).toEqual([2, 3])
      for (const handle of [...weaks, other, rc]) handle.drop()
    })

    test('both public counts are 0 once the value is gone', () => {
      const rc = MyRc.new('file')
      const weaks = [MyRc.downgrade(rc), MyRc.downgrade(rc)]
      rc.drop()
      expect(weaks[0].strongCount(), 'strongCount after the last strong drop').toBe(0)
      expect(weaks[0].weakCount(), 'weakCount after the last strong drop').toBe(0)
      for (const weak of weaks) weak.drop()
    })

    test('inside the destructor, upgrade fails and both public counts are 0', () => {
      let seen
      const rc = MyRc.new('file', () => {
        seen = [weak.upgrade(), weak.strongCount(), weak.weakCount()]
      })
      const weak = MyRc.downgrade(rc)
      rc.drop()
      expect(seen, '[upgrade(), strongCount(), weakCount()]').toEqual([undefined, 0, 0])
      weak.drop()
    })

    test('the block outlives a destructor that drops the last weak handle', () => {
      let during
      const rc = MyRc.new('file', () => {
        weak.drop()
        during = headers(heap())
      })
      const weak = MyRc.downgrade(rc)
      rc.drop()
      expect(during, 'the header while the destructor ran').toEqual(['0/1'])
    })

    test('MyWeak.new allocates nothing and never upgrades', () => {
      const weak = MyWeak.new()
      const clone = weak.clone()
      expect(clone === weak, 'whether clone returned the same handle').toBe(false)
      expect(heap().liveBytes).toBe(0)
      expect([weak.upgrade(), clone.upgrade()]).toEqual([undefined, undefined])
      expect([weak.strongCount(), weak.weakCount()]).toEqual([0, 0])
      weak.drop()
      clone.drop()
    })

    test('ptrEq compares blocks, dead or alive, and all empty handles are equal', () => {
      const [a, b] = [MyRc.new('file'), MyRc.new('file')]
      using toA = MyRc.downgrade(a)
      using toAToo = MyRc.downgrade(a)
      using toB = MyRc.downgrade(b)
      using empty = MyWeak.new()
      using emptyToo = MyWeak.new()
      const compare = () => [toA.ptrEq(toAToo), toA.ptrEq(toB), toA.ptrEq(empty)]
      expect(compare()).toEqual([true, false, false])
      a.drop()
      b.drop()
      expect(compare()).toEqual([true, false, false])
      expect(empty.ptrEq(emptyToo)).toBe(true)
    })

    test('move passes a weak share on', () => {
      using rc = MyRc.new('file')
      using weak = MyRc.downgrade(rc)
      using moved = weak.move()
      expectHeader('1/2', 'after the move')
      expect(moved.strongCount()).toBe(1)
      expectRefusal(() => weak.upgrade(), 'consumed-handle')
    })

    test('a dropped weak handle refuses every use, even an empty one', () => {
      using rc = MyRc.new('file')
      using live = MyRc.downgrade(rc)
      for (const weak of [live.clone(), MyWeak.new()]) {
        weak.drop()
        for (const use of [
          'drop',
          'upgrade',
          'clone',
          'move',
          'strongCount',
          'weakCount',
        ]) {
          expectRefusal(() => weak[use](), 'consumed-handle')
        }
        expectRefusal(() => weak.ptrEq(live), 'consumed-handle')
        expectRefusal(() => live.ptrEq(weak), 'consumed-handle')
      }
      expectHeader('1/2', 'after the refused calls')
    })

    test('the heap is told when each weak handle begins and ends', () => {
      const rc = MyRc.new('file')
      const handles = [MyRc.downgrade(rc), MyWeak.new()].flatMap((weak) => {
        using clone = weak.clone()
        const moved = weak.move()
        moved.drop()
        return [weak, clone, moved]
      })
      rc.drop()
      expectBeganAndEnded(heap(), 'weak', handles)
    })

    test('a dropped strong handle cannot be downgraded', () => {
      using rc = MyRc.new('file')
      const dropped = rc.clone()
      dropped.drop()
      expectRefusal(() => MyRc.downgrade(dropped), 'consumed-handle')
      expectRefusal(() => MyRc.weakCount(dropped), 'consumed-handle')
    })
  })
}
