import { dropFields } from 'reinventing-rc'
import { describe, expect, test } from 'vitest'
import { makeMut } from '../06-copy-on-write/contract.suite.ts'
import { expectRefusal, headers } from '../expectations.helper.ts'
import { underCheckedHeap } from '../leak-check.helper.ts'
import { stage } from '../stage.helper.ts'

export const buildNewCyclic = stage('build-new-cyclic', makeMut, newCyclicContract)

function newCyclicContract({ MyRc }) {
  describe('newCyclic', () => {
    const heap = underCheckedHeap()

    test('a builder that ignores the weak handle gives what new would', () => {
      const log = []
      const rc = MyRc.newCyclic(
        () => 'node',
        (value) => log.push(value),
      )
      expect(rc.value).toBe('node')
      expect(headers(heap())).toEqual(['1/1'])
      rc.drop()
      expect(log).toEqual(['node'])
    })

    test('the builder is called once', () => {
      let calls = 0
      MyRc.newCyclic(() => (calls += 1)).drop()
      expect(calls, 'calls of the builder').toBe(1)
    })

    test('a clone of the weak handle leads back to the value, and does not leak it', () => {
      using rc = MyRc.newCyclic((weak) => ({ self: weak.clone() }), dropFields)
      expect(headers(heap())).toEqual(['1/2'])
      using self = rc.value.self.upgrade()
      expect(MyRc.ptrEq(self, rc)).toBe(true)
    })

    test('inside the builder, upgrade fails and both public counts are 0', () => {
      using rc = MyRc.newCyclic((weak) => [
        weak.upgrade(),
        weak.strongCount(),
        weak.weakCount(),
      ])
      expect(rc.value).toEqual([undefined, 0, 0])
    })

    test('the weak handle is only lent: it is consumed when the builder returns', () => {
      using rc = MyRc.newCyclic((weak) => weak)
      expectRefusal(() => rc.value.upgrade(), 'consumed-handle')
      expect(MyRc.weakCount(rc)).toBe(0)
    })

    test('a builder that drops the lent handle does no harm', () => {
      using _rc = MyRc.newCyclic((weak) => weak.drop())
      expect(headers(heap())).toEqual(['1/1'])
    })

    test('a builder may move the lent handle into the value', () => {
      using rc = MyRc.newCyclic((weak) => ({ self: weak.move() }), dropFields)
      expect(headers(heap())).toEqual(['1/2'])
      expect(rc.value.self.strongCount()).toBe(1)
    })

    test('a child that is also held from outside outlives its parent', () => {
      const parent = MyRc.newCyclic(
        (weak) => ({ child: MyRc.new({ parent: weak.clone() }, dropFields) }),
        dropFields,
      )
      using child = parent.value.child.clone()
      parent.drop()
      expect(child.value.parent.upgrade()).toBeUndefined()
      expect(headers(heap())).toEqual(['0/1', '1/1'])
    })
  })
}
