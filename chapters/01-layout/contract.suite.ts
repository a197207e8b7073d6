import { allocate, checkedHeap, dropInPlace } from 'reinventing-rc/heap'
import { describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../leak-check.helper.ts'
import { stage } from '../stage.helper.ts'

export const buildNew = stage('build-new', undefined, newContract)

function newContract({ MyRc }) {
  describe('one block', () => {
    // Chapter 1 has no drop, so these tests leak.
    const heap = underCheckedHeap({ leaksAllowed: true })

    test('new allocates one block, and returns a handle', () => {
      expect(MyRc.new('Ada')).toBeInstanceOf(MyRc)
      expect(heap().blocks().length, 'blocks on the heap').toBe(1)
    })

    test('the header counts the first handle', () => {
      MyRc.new('Ada')
      expect(heap().blocks()[0].strong, "the header's strong count").toBe(1)
    })

    test('the value is in the block', () => {
      MyRc.new('Ada')
      expect(heap().blocks()[0].value?.preview).toBe("'Ada'")
    })

    test('value gives the very object that went in, not a copy', () => {
      const point = { x: 1, y: 2 }
      expect(MyRc.new(point).value).toBe(point)
      expect(
        Object.isFrozen(point),
        'whether it was frozen (its own methods must still be able to change it)',
      ).toBe(false)
    })

    test('any value will do, undefined too', () => {
      for (const value of [undefined, null, 0, '', false, NaN]) {
        expect(MyRc.new(value).value).toBe(value)
      }
    })

    test('new does not run the destructor', () => {
      const log = []
      MyRc.new('Ada', (name) => log.push(name))
      expect(log).toEqual([])
    })

    test('strongCount reads the header', () => {
      const rc = MyRc.new('Ada')
      expect(MyRc.strongCount(rc)).toBe(1)

      const [{ address, weak }] = heap().blocks()
      heap().overwriteHeader(address, { strong: 7, weak: 3 })
      const seen = MyRc.strongCount(rc)
      heap().overwriteHeader(address, { strong: 1, weak })
      expect(seen, 'strongCount after the header was set to 7/3').toBe(7)
    })

    test('a handle is ptrEq to itself, even if its value is NaN', () => {
      const rc = MyRc.new(NaN)
      expect(MyRc.ptrEq(rc, rc)).toBe(true)
    })

    test('two blocks are not ptrEq, even if their values are equal', () => {
      const point = { x: 1, y: 2 }
      expect(MyRc.ptrEq(MyRc.new('Ada'), MyRc.new('Ada'))).toBe(false)
      expect(MyRc.ptrEq(MyRc.new(point), MyRc.new(point))).toBe(false)
    })

    test('the weak count is left alone', () => {
      MyRc.new('Ada')
      // A file that has reached chapter 3 starts it at 1.
      expect(heap().blocks()[0].weak, "the header's weak count").toBeOneOf([0, 1])
    })

    test('the heap is told of each handle, once', () => {
      const rc = MyRc.new('Ada')
      expect(
        heap().handleId(rc),
        "the heap's number for the handle (was handleBegan called with it?)",
      ).toBeDefined()
      const began = heap().events.filter(
        ({ type, kind }) => type === 'handle-began' && kind === 'strong',
      )
      expect(began, 'strong handles that the heap was told of').toMatchObject([
        { kind: 'strong', address: heap().blocks()[0].address },
      ])
    })

    test('the block keeps the destructor for later', () => {
      const log = []
      dropInPlace(blockCountedBy(() => MyRc.new('Ada', (name) => log.push(name))))
      expect(log, 'destructor calls (was destroy passed to allocate?)').toEqual(['Ada'])
    })

    test('with no destroy function, the value is left to dispose of itself', () => {
      const log = []
      dropInPlace(
        blockCountedBy(() => MyRc.new({ [Symbol.dispose]: () => log.push('dispose') })),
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
