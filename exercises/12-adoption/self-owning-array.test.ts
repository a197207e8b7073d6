import { MyRc } from 'reinventing-rc'
import { beforeEach, describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { newArray, pop, push } from './self-owning-array.ts'

describe('an array that may hold itself', () => {
  underCheckedHeap()
  let log
  beforeEach(() => {
    log = []
  })

  function tenOfItself() {
    const array = newArray('a', log)
    for (let i = 0; i < 10; i++) push(array, array)
    return array
  }

  test('ten handles to itself make strong 11, and it still goes with its variable', () => {
    const array = tenOfItself()
    expect(MyRc.strongCount(array)).toBe(11)
    array.drop()
    expect(log, 'the log after the drop (was each of the ten adopted?)').toEqual(['a'])
  })

  test('strong is still 11 when one is taken out, and 10 when that one is dropped', () => {
    using array = tenOfItself()
    const item = pop(array)
    expect(MyRc.strongCount(array), 'strong after pop').toBe(11)
    item.drop()
    expect(log, 'the log while the variable owns it (was the item unadopted?)').toEqual(
      [],
    )
    expect(MyRc.strongCount(array), 'strong after the drop').toBe(10)
  })

  test('a handle that was taken out keeps the array alive', () => {
    const array = tenOfItself()
    const item = pop(array)
    array.drop()
    expect(log, 'the log while the popped handle is held').toEqual([])
    item.drop()
    expect(log).toEqual(['a'])
  })

  test('pop gives the last item first, and undefined when there is none', () => {
    using array = newArray('a', log)
    for (const name of ['b', 'c']) {
      using item = newArray(name, log)
      push(array, item)
    }
    using c = pop(array)
    using b = pop(array)
    expect([c.value.name, b.value.name, pop(array)]).toEqual(['c', 'b', undefined])
  })

  test('two arrays that hold each other go with the last outside owner', () => {
    const [a, b] = [newArray('a', log), newArray('b', log)]
    push(a, b)
    push(a, b)
    push(b, a)
    a.drop()
    expect(log, 'the log while b is held').toEqual([])
    b.drop()
    expect(log.sort()).toEqual(['a', 'b'])
  })

  test('an array that was popped from another is kept by the popped handle', () => {
    const [a, b] = [newArray('a', log), newArray('b', log)]
    push(a, b)
    push(b, a)
    const popped = pop(a)
    a.drop()
    b.drop()
    expect(log, 'the log while the popped handle is held (was it unadopted?)').toEqual(
      [],
    )
    popped.drop()
    expect(log).toEqual(['b', 'a'])
  })

  test('an array that holds itself does not take a shared item with it', () => {
    const array = tenOfItself()
    using item = newArray('b', log)
    push(array, item)
    array.drop()
    expect(log, 'the log while b is held').toEqual(['a'])
    expect(MyRc.strongCount(item)).toBe(1)
  })
})
