import { afterEach, describe, expect, test } from 'vitest'
import { buildWeak } from '../03-weak/contract.suite.ts'
import { expectRefusal, headers, openHandles } from '../expectations.helper.ts'
import { underCheckedHeap } from '../leak-check.helper.ts'
import { stage } from '../stage.helper.ts'
import { testAgainstModel } from './model.ts'

const MAX = Number.MAX_SAFE_INTEGER

const overwrite = (heap, counts) =>
  heap.overwriteHeader(heap.blocks()[0].address, counts)

const handlesOpen = (heap) =>
  ['strong', 'weak'].flatMap((kind) => openHandles(heap, kind)).length

export const checkedCounts = stage('checked-counts', buildWeak, checkedCountsContract)
export const debugAssertions = stage(
  'debug-assertions',
  checkedCounts,
  debugAssertionsContract,
)

function checkedCountsContract(implementation) {
  ordinaryCounts(implementation)
  agreesWithModel(implementation)
  countsAtTheirLimits(implementation)
}

function ordinaryCounts({ MyRc, MyWeak }) {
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
}

function agreesWithModel(implementation) {
  describe('the model', () => {
    test('every script of up to 4 calls agrees with it', () => {
      expect(testAgainstModel(implementation, 4), 'scripts run').toBeGreaterThan(0)
    })
  })
}

function countsAtTheirLimits({ MyRc }) {
  describe('a full count', () => {
    const heap = underCheckedHeap()

    const raisers = [
      ['clone', 'strong', (rc) => rc.clone()],
      ['downgrade', 'weak', (rc) => MyRc.downgrade(rc)],
      ['upgrade', 'strong', (_, weak) => weak.upgrade()],
      ['a weak clone', 'weak', (_, weak) => weak.clone()],
    ]

    test.each(raisers)(
      '%s can fill %s, even if the other is full',
      (_, count, call) => {
        const rc = MyRc.new('file')
        const weak = MyRc.downgrade(rc)
        overwrite(heap(), { strong: MAX, weak: MAX, [count]: MAX - 1 })
        const made = call(rc, weak)
        expect(heap().blocks()[0][count], `the ${count} count`).toBe(MAX)
        overwrite(heap(), { strong: 1, weak: 2, [count]: count === 'strong' ? 2 : 3 })
        for (const handle of [made, weak, rc]) handle.drop()
      },
    )

    test.each(raisers)(
      '%s is refused when %s is full, and changes nothing',
      (_, count, call) => {
        const rc = MyRc.new('file')
        const weak = MyRc.downgrade(rc)
        overwrite(heap(), { [count]: MAX })
        const before = headers(heap())
        const open = handlesOpen(heap())
        expectRefusal(() => call(rc, weak), 'count-overflow')
        expect(headers(heap()), 'the header after the refusal').toEqual(before)
        expect(
          handlesOpen(heap()) - open,
          'handles that the refused call left behind (count first, then make one)',
        ).toBe(0)
        overwrite(heap(), { strong: 1, weak: 2 })
        weak.drop()
        rc.drop()
      },
    )

    test('a weak clone is refused when weak is full, also once the value is gone', () => {
      const rc = MyRc.new('file')
      const weak = MyRc.downgrade(rc)
      rc.drop()
      overwrite(heap(), { weak: MAX })
      expectRefusal(() => weak.clone(), 'count-overflow')
      overwrite(heap(), { weak: 1 })
      weak.drop()
    })
  })

  describe('a count at 0', () => {
    // A header that is corrupt on purpose cannot be cleaned up.
    const heap = underCheckedHeap({ leaksAllowed: true })

    test('dropping an uncounted strong handle throws, and destroys nothing', () => {
      const log = []
      const rc = MyRc.new('file', (value) => log.push(value))
      overwrite(heap(), { strong: 0 })
      expectRefusal(() => rc.drop(), 'count-underflow')
      expect(log).toEqual([])
    })

    test('dropping an uncounted weak handle throws, and frees nothing', () => {
      const weak = MyRc.downgrade(MyRc.new('file'))
      overwrite(heap(), { weak: 0 })
      expectRefusal(() => weak.drop(), 'count-underflow')
      expect(headers(heap())).toEqual(['1/0'])
    })
  })
}

function debugAssertionsContract({ MyRc, setDebugAssertions }) {
  describe('debug assertions', () => {
    const heap = underCheckedHeap({ leaksAllowed: true })
    afterEach(() => {
      setDebugAssertions(false)
    })

    test('they start off, and setDebugAssertions returns the setting from before', () => {
      expect([true, true, false, false].map((on) => setDebugAssertions(on))).toEqual([
        false,
        true,
        true,
        false,
      ])
    })

    test('when on, sound drops pass, with weak handles and without', () => {
      setDebugAssertions(true)
      for (const length of [0, 1, 3]) {
        const rc = MyRc.new('file')
        const weaks = Array.from({ length }, () => MyRc.downgrade(rc))
        for (const handle of [rc.clone(), rc.clone(), rc, ...weaks]) handle.drop()
      }
      expect(headers(heap()), 'blocks left').toEqual([])
    })

    test.each([
      ['the implicit weak is missing', { weak: 0 }, '1/0'],
      ['its own handle is not counted', { strong: 0 }, '0/1'],
      ['only weak handles are counted', { strong: 0, weak: 3 }, '0/3'],
      ['nothing is counted', { strong: 0, weak: 0 }, '0/0'],
    ])('when on, the last drop stops before any harm if %s', (_, counts, header) => {
      setDebugAssertions(true)
      const log = []
      const rc = MyRc.new('file', (value) => log.push(value))
      overwrite(heap(), counts)
      expectRefusal(() => rc.drop(), 'assertion-failed')
      expect(log, 'destroyed values').toEqual([])
      expect(headers(heap())).toEqual([header])
    })

    test.each([
      ['1/0', { weak: 0 }],
      ['0/4', { strong: 0, weak: 4 }],
    ])('when on, the message gives the header that was found: %s', (header, counts) => {
      setDebugAssertions(true)
      const rc = MyRc.new('file')
      overwrite(heap(), counts)
      expect(() => rc.drop()).toThrow(header)
    })

    test('when on, a drop that is not the last is not checked', () => {
      setDebugAssertions(true)
      const clone = MyRc.new('file').clone()
      overwrite(heap(), { weak: 0 })
      clone.drop()
      expect(headers(heap())).toEqual(['1/0'])
    })

    test('when off, they are silent: the drop goes on until a count underflows', () => {
      setDebugAssertions(true)
      setDebugAssertions(false)
      const log = []
      const rc = MyRc.new('file', (value) => log.push(value))
      overwrite(heap(), { weak: 0 })
      expectRefusal(() => rc.drop(), 'count-underflow')
      expect(log, 'destroyed values').toEqual(['file'])
    })
  })
}
