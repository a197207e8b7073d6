import { describe, expect, test } from 'vitest'
import { buildTryUnwrap } from '../05-unique-access/contract.suite.ts'
import { expectRefusal, headers } from '../expectations.helper.ts'
import { underCheckedHeap } from '../leak-check.helper.ts'
import { stage } from '../stage.helper.ts'

export const makeMut = stage('make-mut', buildTryUnwrap, makeMutContract)

function makeMutContract({ MyRc }) {
  const copy = (value) => ({ ...value })
  const noClone = () => {
    throw new Error('clone was called, though no other handle owns the value')
  }
  const failing = () => {
    throw new Error('out of ink')
  }

  describe('makeMut', () => {
    const heap = underCheckedHeap()

    test('the only handle writes in place, in the block that it has', () => {
      using rc = MyRc.new({ n: 1 })
      const [{ address }] = heap().blocks()
      {
        using guard = MyRc.makeMut(rc, noClone)
        guard.value.n = 2
        expectRefusal(() => rc.clone(), 'locked-handle')
      }
      expect(rc.value.n).toBe(2)
      expect(
        heap()
          .blocks()
          .map((block) => block.address),
      ).toEqual([address])
    })

    test('a shared value is cloned once, and the other owners keep the old one', () => {
      let clones = 0
      using rc = MyRc.new({ n: 1 })
      using other = rc.clone()
      for (const n of [2, 3]) {
        using guard = MyRc.makeMut(rc, (value) => {
          clones += 1
          return copy(value)
        })
        guard.value.n = n
      }
      expect([other.value.n, rc.value.n]).toEqual([1, 3])
      expect(clones, 'calls of clone').toBe(1)
      expect(headers(heap())).toEqual(['1/1', '1/1'])
    })

    test('weak handles to a shared value stay with the old one', () => {
      using rc = MyRc.new({ n: 1 })
      using other = rc.clone()
      using _third = rc.clone()
      using weak = MyRc.downgrade(rc)
      MyRc.makeMut(rc, copy).drop()
      expect(headers(heap())).toEqual(['2/2', '1/1'])
      using upgraded = weak.upgrade()
      expect(MyRc.ptrEq(upgraded, other)).toBe(true)
    })

    test('with only weak handles left, the value moves and they are dead', () => {
      for (const length of [1, 2]) {
        const log = []
        const value = { n: 1 }
        using rc = MyRc.new(value, () => log.push('destroyed'))
        const weaks = Array.from({ length }, () => MyRc.downgrade(rc))
        using guard = MyRc.makeMut(rc, noClone)
        expect(guard.value).toBe(value)
        using upgraded = weaks[0].upgrade()
        expect(upgraded, `an upgrade after makeMut at 1/${length + 1}`).toBeUndefined()
        expect(log, 'destroyed values').toEqual([])
        expect(headers(heap())).toEqual([`0/${length}`, '1/1'])
        for (const weak of weaks) weak.drop()
      }
    })

    test('the new block has the same destructor, after a clone and after a move', () => {
      const log = []
      const rc = MyRc.new('original', (value) => log.push(value))
      const other = rc.clone()
      MyRc.makeMut(rc, () => 'copy').drop()
      rc.drop()
      using _weak = MyRc.downgrade(other)
      MyRc.makeMut(other, noClone).drop()
      other.drop()
      expect(log, 'destroyed values').toEqual(['copy', 'original'])
    })

    test('the heap is told that the handle changes blocks, in a clone and in a move', () => {
      const strongHandles = () =>
        heap()
          .blocks()
          .map(({ address }) => {
            const told = (type) =>
              heap().events.filter(
                (it) =>
                  it.type === type && it.kind === 'strong' && it.address === address,
              ).length
            return told('handle-began') - told('handle-ended')
          })
      const what = 'strong handles that the heap knows of in each block'
      using rc = MyRc.new({ n: 1 })
      using _other = rc.clone()
      MyRc.makeMut(rc, copy).drop()
      expect(strongHandles(), `${what}, after a clone`).toEqual([1, 1])
      using _weak = MyRc.downgrade(rc)
      MyRc.makeMut(rc, noClone).drop()
      expect(strongHandles(), `${what}, after a move`).toEqual([1, 0, 1])
    })

    test('a clone that throws leaves both handles as they were', () => {
      using rc = MyRc.new({ n: 1 })
      using other = rc.clone()
      expect(() => MyRc.makeMut(rc, failing)).toThrow('out of ink')
      expect(MyRc.ptrEq(rc, other)).toBe(true)
      expect(headers(heap())).toEqual(['2/1'])
    })

    test('the handle is locked while clone runs', () => {
      using rc = MyRc.new('original')
      using _other = rc.clone()
      using guard = MyRc.makeMut(rc, () => {
        expectRefusal(() => rc.drop(), 'locked-handle')
        return 'copy'
      })
      expect(guard.value).toBe('copy')
    })

    test('if clone drops the other owner, the old value is destroyed', () => {
      const log = []
      using rc = MyRc.new('original', (value) => log.push(value))
      const other = rc.clone()
      MyRc.makeMut(rc, () => {
        other.drop()
        return 'copy'
      }).drop()
      expect(log).toEqual(['original'])
      expect(headers(heap())).toEqual(['1/1'])
    })

    test("the handle is still locked while the old value's destructor runs", () => {
      const log = []
      using rc = MyRc.new('original', (value) => {
        if (value !== 'original') return
        expectRefusal(() => rc.value, 'locked-handle')
        log.push(value)
      })
      const other = rc.clone()
      MyRc.makeMut(rc, () => {
        other.drop()
        return 'copy'
      }).drop()
      expect(log, 'destroyed values').toEqual(['original'])
    })

    test('a locked or consumed handle is refused', () => {
      const rc = MyRc.new('text')
      const guard = MyRc.makeMut(rc, noClone)
      expectRefusal(() => MyRc.makeMut(rc, noClone), 'locked-handle')
      guard.drop()
      rc.drop()
      expectRefusal(() => MyRc.makeMut(rc, noClone), 'consumed-handle')
    })
  })

  describe('unwrapOrClone', () => {
    const heap = underCheckedHeap()

    test('the last owner gets the value itself, weak handles or not', () => {
      const log = []
      const value = { n: 1 }
      const rc = MyRc.new(value, () => log.push('destroyed'))
      using _weak = MyRc.downgrade(rc)
      expect(MyRc.unwrapOrClone(rc, noClone)).toBe(value)
      expect(log).toEqual([])
      expect(headers(heap())).toEqual(['0/1'])
    })

    test('a value of undefined unwraps like any other', () => {
      expect(MyRc.unwrapOrClone(MyRc.new(undefined), noClone)).toBeUndefined()
    })

    test('any other owner gets a copy, and its handle is consumed', () => {
      using other = MyRc.new('original')
      const rc = other.clone()
      expect(MyRc.unwrapOrClone(rc, (value) => `copy of ${value}`)).toBe(
        'copy of original',
      )
      expectRefusal(() => rc.value, 'consumed-handle')
      expect(headers(heap())).toEqual(['1/1'])
    })

    test('the handle is consumed even if clone throws', () => {
      using other = MyRc.new('original')
      const rc = other.clone()
      expect(() => MyRc.unwrapOrClone(rc, failing)).toThrow('out of ink')
      expectRefusal(() => rc.value, 'consumed-handle')
      expect(headers(heap())).toEqual(['1/1'])
    })

    test('the handle is locked while clone runs', () => {
      using other = MyRc.new('original')
      const rc = other.clone()
      const result = MyRc.unwrapOrClone(rc, () => {
        expectRefusal(() => rc.value, 'locked-handle')
        return 'copy'
      })
      expect(result).toBe('copy')
    })

    test('if clone drops the other owner, the original is destroyed', () => {
      const log = []
      const other = MyRc.new('original', (value) => log.push(value))
      const result = MyRc.unwrapOrClone(other.clone(), () => {
        other.drop()
        return 'copy'
      })
      expect(result).toBe('copy')
      expect(log, 'destroyed values').toEqual(['original'])
    })

    test('a locked or consumed handle is refused', () => {
      const rc = MyRc.new('text')
      const guard = MyRc.getMut(rc)
      expectRefusal(() => MyRc.unwrapOrClone(rc, noClone), 'locked-handle')
      guard.drop()
      rc.drop()
      expectRefusal(() => MyRc.unwrapOrClone(rc, noClone), 'consumed-handle')
    })
  })
}
