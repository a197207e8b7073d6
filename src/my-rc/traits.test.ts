import { inspect } from 'node:util'
import { describe, expect, test } from 'vitest'
import { expectRefusal } from './handles.helper.ts'
import { Cell, compareValues, downcast, equalValues, MyRc, MyWeak, RefCell } from './index.ts'

test('equality is of values, so NaN differs from its own clone', () => {
  const nan = MyRc.new(NaN)
  expect(equalValues(nan, nan.clone())).toBe(false)
  expect(equalValues(MyRc.new('a'), MyRc.new('a'))).toBe(true)
  expect(equalValues(MyRc.new([1]), MyRc.new([1]), (a, b) => a[0] === b[0])).toBe(true)
})

test.each([
  [9, 10, -1],
  ['b', 'a', 1],
  [new Date(5), new Date(5), 0],
  [NaN, 1, NaN],
])('%s against %s orders as %s', (a, b, order) => {
  expect(compareValues(MyRc.new(a), MyRc.new(b))).toBe(order)
})

test('downcast consumes the handle only if it succeeds', () => {
  const rc = MyRc.new(new RangeError('far'))
  expect(downcast(rc, TypeError)).toBeUndefined()
  expect(MyRc.strongCount(downcast(rc, Error))).toBe(1)
  expectRefusal(() => rc.value, 'consumed-handle')
})

test('in strings and JSON, handles and cells are their values', () => {
  expect(`${MyRc.new(MyRc.new([1, 2]))}`).toBe('1,2')
  const value = { at: MyRc.new(new Cell(new Date(0))), tags: new RefCell([MyRc.new(null)]) }
  expect(JSON.stringify(value)).toBe('{"at":"1970-01-01T00:00:00.000Z","tags":[null]}')
})

describe('console.log', () => {
  test('shows the value and both counts, locked or not', () => {
    const rc = MyRc.new({ cell: new RefCell(1) })
    const weak = MyRc.downgrade(rc.clone())
    const guard = MyRc.getMutUnchecked(rc)
    expect([rc, weak, guard].map((thing) => inspect(thing, { breakLength: 100 }))).toEqual([
      'MyRc { value: { cell: RefCell { value: 1 } }, strong: 2, weak: 1 }',
      'MyWeak { strong: 2, weak: 1 }',
      'RcMut { value: { cell: RefCell { value: 1 } } }',
    ])
  })

  test('says why it cannot, and never throws', () => {
    const things = [MyRc.new(1), MyWeak.new(), new Cell(1), new RefCell(1).borrow()]
    for (const thing of things) thing[Symbol.dispose]()
    const hostile = MyRc.new({
      [inspect.custom]() {
        throw undefined
      },
    })
    const odd = [MyRc.newUninit(), hostile, Object.create(MyRc.prototype)]
    expect([...things, ...odd].map((thing) => inspect(thing))).toEqual([
      'MyRc <consumed-handle>',
      'MyWeak <consumed-handle>',
      'Cell <consumed-handle>',
      'Ref <consumed-guard>',
      'MyRc <uninitialised>',
      'MyRc <error>',
      'MyRc <not-a-handle>',
    ])
  })

  test('stops at its depth, and at a cycle', () => {
    const rc = MyRc.new(new Cell(undefined))
    rc.value.set(rc)
    expect(inspect(rc, { depth: null })).toBe(
      'MyRc { value: Cell { value: [MyRc] }, strong: 1, weak: 0 }',
    )
    expect(inspect(rc, { depth: 0 })).toBe('MyRc { value: [Cell], strong: 1, weak: 0 }')
  })
})
