import { describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { dropFields, MyRc } from './index.ts'

describe('dropFields', () => {
  underCheckedHeap()
  const logging = (log) => (name) => MyRc.new(name, () => log.push(name))

  test('it goes in field order, through arrays, maps, sets and plain objects', () => {
    const log = []
    const rc = logging(log)
    dropFields({
      first: rc('a'),
      list: [rc('b'), [rc('c')]],
      map: new Map([[rc('d'), rc('e')]]),
      set: new Set([rc('f')]),
      nested: { last: rc('g') },
    })
    expect(log.join('')).toBe('abcdefg')
  })

  test("a class can call it from its own dispose, and others' fields are left alone", () => {
    const log = []
    class Owner {
      handle = logging(log)('owned')
      self = this
      borrowed = new (class {
        handle = logging(log)('borrowed')
      })();
      [Symbol.dispose]() {
        dropFields(this)
      }
    }
    const owner = new Owner()
    MyRc.new(owner).drop()
    expect(log).toEqual(['owned'])
    owner.borrowed.handle.drop()
  })

  test('all destructors run when several throw, and the newest error is on top', () => {
    const throwing = (name) =>
      MyRc.new(name, () => {
        throw name
      })
    expect(() => dropFields([throwing('a'), throwing('b'), throwing('c')])).toThrow(
      expect.objectContaining({
        name: 'SuppressedError',
        error: 'c',
        suppressed: expect.objectContaining({ error: 'b', suppressed: 'a' }),
      }),
    )
  })
})

test('a disposable function is a field, and an object with no prototype is a container', () => {
  const log = []
  const unsubscribe = Object.assign(() => {}, { [Symbol.dispose]: () => log.push('function') })
  const byName = Object.assign(Object.create(null), { a: MyRc.new('a', () => void log.push('a')) })
  dropFields({ unsubscribe, byName })
  expect(log).toEqual(['function', 'a'])
})

test('a buffer is not searched, and a value with no fields is left alone', () => {
  using handle = MyRc.new('kept')
  for (const value of [Object.assign(new Uint8Array(1), { handle }), undefined, 'text']) {
    dropFields(value)
  }
  expect(handle.value).toBe('kept')
})
