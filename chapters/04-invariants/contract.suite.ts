import { afterEach, describe, expect, test } from 'vitest'
import { contractsSoFar as earlierContracts } from '../03-weak/contract.suite.ts'
import { expectRefusal, headers } from '../expectations.suite.ts'
import { underCheckedHeap } from '../leak-check.suite.ts'

const MAX = Number.MAX_SAFE_INTEGER

const overwrite = (heap, counts) =>
  heap.overwriteHeader(heap.blocks()[0].address, counts)

export function contractsSoFar(implementation) {
  checkedCounts(implementation)
  debugAssertions(implementation)
  earlierContracts(implementation)
}

function checkedCounts({ MyRc }) {
  describe('a full count', () => {
    const heap = underCheckedHeap()

    test('a count can rise to Number.MAX_SAFE_INTEGER', () => {
      const rc = MyRc.new('file')
      overwrite(heap(), { strong: MAX - 1 })
      const clone = rc.clone()
      expect(MyRc.strongCount(rc)).toBe(MAX)
      overwrite(heap(), { strong: 2 })
      clone.drop()
      rc.drop()
    })

    test.each([
      ['clone', 'strong', (rc) => rc.clone()],
      ['upgrade', 'strong', (_, weak) => weak.upgrade()],
      ['downgrade', 'weak', (rc) => MyRc.downgrade(rc)],
      ['a weak clone', 'weak', (_, weak) => weak.clone()],
    ])('%s is refused when %s is full, and changes nothing', (_, count, call) => {
      const rc = MyRc.new('file')
      const weak = MyRc.downgrade(rc)
      overwrite(heap(), { [count]: MAX })
      const before = headers(heap())
      expectRefusal(() => call(rc, weak), 'count-overflow')
      expect(headers(heap())).toEqual(before)
      overwrite(heap(), { strong: 1, weak: 2 })
      weak.drop()
      rc.drop()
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

function debugAssertions({ MyRc, setDebugAssertions }) {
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
      const rc = MyRc.new('watched')
      const weak = MyRc.downgrade(rc)
      rc.clone().drop()
      rc.drop()
      weak.drop()
      MyRc.new('alone').drop()
      expect(headers(heap()), 'blocks left').toEqual([])
    })

    test.each([
      ['the implicit weak is missing', { weak: 0 }, '1/0'],
      ['its own handle is not counted', { strong: 0 }, '0/1'],
    ])('when on, the last drop stops before any harm if %s', (_, counts, header) => {
      setDebugAssertions(true)
      const log = []
      const rc = MyRc.new('file', (value) => log.push(value))
      overwrite(heap(), counts)
      expectRefusal(() => rc.drop(), 'assertion-failed')
      expect(log, 'destroyed values').toEqual([])
      expect(headers(heap())).toEqual([header])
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
