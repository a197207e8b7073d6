import { allocate, checkedHeap, dropInPlace } from 'reinventing-rc/heap'
import { afterEach, describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../leak-check.helper.ts'

export function contractsSoFar({ MyRc }) {
  describe('one block', () => {
    // Chapter 1 has no drop, so it leaks. From chapter 2 on, these tests must not.
    const canDrop = 'drop' in MyRc.prototype
    const heap = underCheckedHeap({ leaksAllowed: !canDrop })
    const made = []
    const make = (...args) => {
      const rc = MyRc.new(...args)
      made.push(rc)
      return rc
    }
    afterEach(() => {
      for (const rc of made.splice(0)) if (canDrop) rc.drop()
    })

    test('new allocates one block, and returns a handle', () => {
      expect(make('Ada')).toBeInstanceOf(MyRc)
      expect(heap().blocks().length, 'blocks on the heap').toBe(1)
    })

    test('the header counts the first handle', () => {
      make('Ada')
      expect(heap().blocks()[0].strong, "the header's strong count").toBe(1)
    })

    test('the value is in the block', () => {
      make('Ada')
      expect(heap().blocks()[0].value?.preview).toBe("'Ada'")
    })

    test('value gives the very object that went in, not a copy', () => {
      const point = { x: 1, y: 2 }
      expect(make(point).value).toBe(point)
      expect(
        Object.isFrozen(point),
        'whether it was frozen (its own methods must still be able to change it)',
      ).toBe(false)
    })

    test('any value will do, undefined too', () => {
      for (const value of [undefined, null, 0, '', false, NaN]) {
        expect(make(value).value).toBe(value)
      }
    })

    test('new does not run the destructor', () => {
      const log = []
      make('Ada', (name) => log.push(name))
      expect(log).toEqual([])
    })

    test('strongCount reads the header', () => {
      const rc = make('Ada')
      expect(MyRc.strongCount(rc)).toBe(1)

      const [{ address, weak }] = heap().blocks()
      heap().overwriteHeader(address, { strong: 7, weak: 3 })
      const seen = MyRc.strongCount(rc)
      heap().overwriteHeader(address, { strong: 1, weak })
      expect(seen, 'strongCount after the header was set to 7/3').toBe(7)
    })

    test('a handle is ptrEq to itself, even if its value is NaN', () => {
      const rc = make(NaN)
      expect(MyRc.ptrEq(rc, rc)).toBe(true)
    })

    test('two blocks are not ptrEq, even if their values are equal', () => {
      const point = { x: 1, y: 2 }
      expect(MyRc.ptrEq(make('Ada'), make('Ada'))).toBe(false)
      expect(MyRc.ptrEq(make(point), make(point))).toBe(false)
    })

    // Later chapters check the rest through clone, drop and downgrade.
    if (canDrop) return

    test('the weak count stays at 0 for now', () => {
      make('Ada')
      expect(heap().blocks()[0].weak, "the header's weak count").toBe(0)
    })

    test('two handles to one block are ptrEq', () => {
      const block = allocate('Ada')
      block.strong = 2
      expect(
        MyRc.ptrEq(new MyRc(block), new MyRc(block)),
        'ptrEq of two different handles that lead to the same block',
      ).toBe(true)
    })

    test('the block keeps the destructor for later', () => {
      const log = []
      dropInPlace(blockCountedBy(() => make('Ada', (name) => log.push(name))))
      expect(log, 'destructor calls (was destroy passed to allocate?)').toEqual(['Ada'])
    })

    test('with no destroy function, the value is left to dispose of itself', () => {
      const log = []
      dropInPlace(
        blockCountedBy(() => make({ [Symbol.dispose]: () => log.push('dispose') })),
      )
      expect(
        log,
        'calls of [Symbol.dispose] (does new put in a destroy of its own?)',
      ).toEqual(['dispose'])
    })
  })
}

/** The block whose strong count `action` sets. A handle will not tell us: its block is private. */
function blockCountedBy(action) {
  const prototype = blockPrototype()
  const strong = Object.getOwnPropertyDescriptor(prototype, 'strong')
  const counted = []
  Object.defineProperty(prototype, 'strong', {
    ...strong,
    set(count) {
      counted.push(this)
      strong.set.call(this, count)
    },
  })
  try {
    action()
  } finally {
    Object.defineProperty(prototype, 'strong', strong)
  }
  expect(counted.length, 'writes to a strong count').toBeGreaterThan(0)
  return counted[0]
}

function blockPrototype() {
  // A heap of its own keeps the sample off the test's heap.
  using scratch = checkedHeap()
  return Object.getPrototypeOf(allocate(undefined))
}
