import { describe, expect, test } from 'vitest'
import { buildNewCyclic } from '../07-cycles/contract.suite.ts'
import { expectRefusal, headers } from '../expectations.helper.ts'
import { underCheckedHeap } from '../leak-check.helper.ts'
import { stage } from '../stage.helper.ts'
import { liveHandles } from './handles.helper.ts'

export const buildRawPointers = stage(
  'build-raw-pointers',
  buildNewCyclic,
  rawPointerContract,
)
export const buildUninitialised = stage(
  'build-uninitialised',
  buildRawPointers,
  uninitialisedContract,
)

function rawPointerContract({ MyRc }) {
  describe('raw pointers', () => {
    const heap = underCheckedHeap()

    test("asPtr gives the value's address, and changes nothing", () => {
      using rc = MyRc.new('file')
      using other = rc.clone()
      expect(MyRc.asPtr(rc).address, 'the address').toBe(
        heap().blocks()[0].address + 16,
      )
      expect(
        MyRc.asPtr(rc) === MyRc.asPtr(other),
        'whether the pointers are equal',
      ).toBe(true)
      expect(headers(heap())).toEqual(['2/1'])
    })

    test('intoRaw consumes the handle and keeps its count, and fromRaw takes it back', () => {
      const log = []
      const rc = MyRc.new('file', (value) => log.push(value))
      const lent = MyRc.asPtr(rc)
      const pointer = MyRc.intoRaw(rc)
      expect(pointer === lent, 'whether intoRaw and asPtr agree').toBe(true)
      expectRefusal(() => rc.value, 'consumed-handle')
      expect(liveHandles(heap()), 'handles that the heap has not seen end').toBe(0)
      expect(headers(heap())).toEqual(['1/1'])
      const back = MyRc.fromRaw(pointer)
      expect(headers(heap())).toEqual(['1/1'])
      expect([back.value, log]).toEqual(['file', []])
      back.drop()
      expect(log).toEqual(['file'])
    })

    test('a pointer can be cloned and dropped through the count', () => {
      const log = []
      const pointer = MyRc.intoRaw(MyRc.new('file', (value) => log.push(value)))
      MyRc.incrementStrongCount(pointer)
      expect(headers(heap())).toEqual(['2/1'])
      MyRc.decrementStrongCount(pointer)
      expect(log).toEqual([])
      MyRc.decrementStrongCount(pointer)
      expect(log).toEqual(['file'])
    })

    test('the last raw unit leaves the block to a weak handle', () => {
      const rc = MyRc.new('file')
      using _weak = MyRc.downgrade(rc)
      MyRc.decrementStrongCount(MyRc.intoRaw(rc))
      expect(headers(heap())).toEqual(['0/1'])
    })

    test('a pointer whose value is gone is refused, with its block there or not', () => {
      const rc = MyRc.new('file')
      const weak = MyRc.downgrade(rc)
      const pointer = MyRc.asPtr(rc)
      for (const handle of [rc, weak]) {
        handle.drop()
        for (const use of ['fromRaw', 'incrementStrongCount', 'decrementStrongCount']) {
          expectRefusal(() => MyRc[use](pointer), 'stale-pointer')
        }
      }
    })

    test('a full count cannot be raised through a pointer', () => {
      using rc = MyRc.new('file')
      const [{ address }] = heap().blocks()
      heap().overwriteHeader(address, { strong: Number.MAX_SAFE_INTEGER })
      expectRefusal(() => MyRc.incrementStrongCount(MyRc.asPtr(rc)), 'count-overflow')
      heap().overwriteHeader(address, { strong: 1 })
    })

    test('a pointer is stale already in the destructor', () => {
      let asked = false
      const pointer = MyRc.intoRaw(
        MyRc.new('file', () => {
          expectRefusal(() => MyRc.fromRaw(pointer), 'stale-pointer')
          asked = true
        }),
      )
      MyRc.decrementStrongCount(pointer)
      expect(asked, 'whether the destructor ran').toBe(true)
    })

    test('a consumed handle gives out no pointer', () => {
      const rc = MyRc.new('file')
      using _owner = rc.move()
      expectRefusal(() => MyRc.asPtr(rc), 'consumed-handle')
      expectRefusal(() => MyRc.intoRaw(rc), 'consumed-handle')
    })

    test('a locked handle gives out no pointer', () => {
      using rc = MyRc.new('file')
      using _guard = MyRc.getMut(rc)
      expectRefusal(() => MyRc.asPtr(rc), 'locked-handle')
      expectRefusal(() => MyRc.intoRaw(rc), 'locked-handle')
    })
  })
}

function uninitialisedContract({ MyRc }) {
  describe('uninitialised values', () => {
    const heap = underCheckedHeap()

    test('a block that is never written is freed, and no destructor runs', () => {
      const log = []
      const rc = MyRc.newUninit(() => log.push('destroyed'))
      expect(headers(heap())).toEqual(['1/1'])
      rc.drop()
      expect(log).toEqual([])
    })

    test('reading before writing is refused, and consumes nothing', () => {
      using rc = MyRc.newUninit()
      expectRefusal(() => rc.value, 'uninitialised')
      for (const use of [
        'assumeInit',
        'tryUnwrap',
        'intoInner',
        'makeMut',
        'unwrapOrClone',
      ]) {
        expectRefusal(() => MyRc[use](rc, (value) => value), 'uninitialised')
      }
      using guard = MyRc.getMut(rc)
      expectRefusal(() => guard.value, 'uninitialised')
      expectRefusal(() => guard.replace(1), 'uninitialised')
    })

    test.each(['tryUnwrap', 'intoInner', 'makeMut', 'unwrapOrClone'])(
      '%s is refused before writing even if the block is shared',
      (use) => {
        using rc = MyRc.newUninit()
        using _other = rc.clone()
        expectRefusal(() => MyRc[use](rc, (value) => value), 'uninitialised')
        expect(MyRc.strongCount(rc), 'owners after the refusal').toBe(2)
      },
    )

    test('set writes the value, and assumeInit hands the block on', () => {
      const log = []
      const blank = MyRc.newUninit((value) => log.push(value))
      {
        using guard = MyRc.getMut(blank)
        guard.set(undefined)
      }
      const rc = MyRc.assumeInit(blank)
      expectRefusal(() => blank.value, 'consumed-handle')
      expect([rc.value, log]).toEqual([undefined, []])
      rc.drop()
      expect(log).toEqual([undefined])
    })

    test('assumeInit keeps the block, whatever other handles it has', () => {
      const first = MyRc.new('file')
      using other = first.clone()
      using rc = MyRc.assumeInit(first)
      expect(MyRc.ptrEq(rc, other), 'whether the block is the same').toBe(true)
      expect(headers(heap())).toEqual(['2/1'])
    })

    test('only the count makes a pointer stale: its value may be yet to come', () => {
      using rc = MyRc.newUninit()
      const pointer = MyRc.asPtr(rc)
      expect(
        () => MyRc.incrementStrongCount(pointer),
        'an increment while strong is 1 and no value is written',
      ).not.toThrow()
      MyRc.fromRaw(pointer).drop()
      expect(headers(heap())).toEqual(['1/1'])
    })

    test('getMutUnchecked writes a shared value, and locks only its own handle', () => {
      using rc = MyRc.newUninit()
      using weak = MyRc.downgrade(rc)
      using other = weak.upgrade()
      for (const value of ['first', 'second']) {
        const guard = MyRc.getMutUnchecked(rc)
        expect(guard, `the guard for the ${value} write`).toBeDefined()
        guard.set(value)
        expectRefusal(() => MyRc.getMutUnchecked(rc), 'locked-handle')
        expect(MyRc.strongCount(other), 'owners, asked of the other handle').toBe(2)
        guard.drop()
        expect(other.value).toBe(value)
      }
    })
  })
}
