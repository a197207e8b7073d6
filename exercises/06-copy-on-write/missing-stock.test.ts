import { describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { Warehouse } from './missing-stock.ts'

/** Ten bolts at the back, and none at the front. */
function stocked(copyShelf = (shelf) => ({ ...shelf })) {
  const store = new Warehouse(['back', 'front'], copyShelf)
  store.receive('back', 'bolts', 10)
  return store
}

const bolts = (store) => ['back', 'front'].map((name) => store.count(name, 'bolts'))

/** Does `work` in a transaction, which then fails. */
function cancelled(store, work) {
  const order = () => {
    work()
    throw new Error('card declined')
  }
  expect(() => store.transaction(order)).toThrow('card declined')
}

describe('a warehouse', () => {
  const heap = underCheckedHeap()

  test('stock is received, moved and shipped', () => {
    using store = stocked()
    store.transfer('back', 'front', 'bolts', 4)
    store.ship('front', 'bolts', 1)
    expect(bolts(store), 'bolts at the back and the front').toEqual([6, 3])
  })

  test('a cancelled order is rolled back', () => {
    using store = stocked()
    cancelled(store, () => {
      store.ship('back', 'bolts', 1)
      store.transfer('back', 'front', 'bolts', 4)
    })
    expect(bolts(store), 'bolts at the back and the front').toEqual([10, 0])
  })

  test("at the end of a day's trade, all that is left can be shipped", () => {
    using store = stocked()
    store.transaction(() => store.ship('back', 'bolts', 2))
    cancelled(store, () => {
      store.transfer('back', 'front', 'bolts', 3)
      store.ship('front', 'bolts', 3)
    })
    store.transaction(() => store.receive('back', 'bolts', 5))
    store.ship('back', 'bolts', 13)
    expect(bolts(store), 'bolts at the back and the front').toEqual([0, 0])
  })

  test('an inner transaction stands or falls with the outer one', () => {
    using store = stocked()
    let between
    cancelled(store, () => {
      store.transaction(() => store.transfer('back', 'front', 'bolts', 4))
      between = bolts(store)
    })
    expect(between, 'bolts after the inner one').toEqual([6, 4])
    expect(bolts(store), 'bolts after the outer one').toEqual([10, 0])
  })

  test('what cannot be done is refused, and changes nothing', () => {
    using store = stocked()
    expect(() => store.ship('back', 'bolts', 11)).toThrow('Only 10 bolts')
    expect(() => store.transfer('back', 'front', 'bolts', 11)).toThrow('Only 10 bolts')
    expect(() => store.transfer('back', 'roof', 'bolts', 1)).toThrow('no shelf roof')
    expect(bolts(store), 'bolts at the back and the front').toEqual([10, 0])
  })

  test('a transaction copies each shelf that it writes to once, and no other', () => {
    let copies = 0
    using store = stocked((shelf) => (copies++, { ...shelf }))
    store.transaction(() => {
      expect(copies, 'copies before any write').toBe(0)
      store.ship('back', 'bolts', 1)
      store.ship('back', 'bolts', 1)
      expect(copies, 'copies after two writes to one shelf').toBe(1)
    })
    store.transaction(() => store.transfer('back', 'front', 'bolts', 1))
    expect(copies, 'copies after a transfer as well').toBe(3)
  })

  test('a savepoint shares its shelves, and takes no block of its own', () => {
    using store = stocked()
    const before = heap().blocks().length
    store.transaction(() => expect(heap().blocks().length, 'blocks').toBe(before))
  })
})
