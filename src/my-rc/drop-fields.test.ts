import { describe, expect, test } from 'vitest'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { Cell, dropFields, dropFieldsAsync, MyRc } from './index.ts'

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

describe.each([dropFields, dropFieldsAsync])('%o', (drop) => {
  const fail = () => {
    throw new Error('Do not look.')
  }
  const strict = (target) =>
    new Proxy(target, { get: (_, key) => (key in target ? target[key] : fail()) })
  const revoked = Proxy.revocable({}, {})
  revoked.revoke()
  const named = (log, name) => ({ [Symbol.dispose]: () => log.push(name) })

  test.each([
    ['a Proxy that throws on unknown keys', strict({ port: 80 })],
    ['a revoked Proxy', revoked.proxy],
    ['a Proxy that will not list its keys', new Proxy({}, { ownKeys: fail })],
    ['a dispose getter that throws', Object.defineProperty({}, Symbol.dispose, { get: fail })],
    ['a Proxy of a Map', new Proxy(new Map(), {})],
  ])('passes over %s', async (_, odd) => {
    const log = []
    await drop({ a: named(log, 'a'), odd, cell: new Cell(odd), b: named(log, 'b') })
    await drop(Object.defineProperty({ c: named(log, 'c') }, 'd', { get: fail }))
    await drop(odd)
    expect(log.join('')).toBe('abc')
  })

  test('finds what it can inside an odd field', async () => {
    const log = []
    const list = Object.defineProperty([0, named(log, 'b')], 0, { get: fail })
    const getOwnPropertyDescriptor = (target, key) =>
      key === 'secret' ? fail() : Reflect.getOwnPropertyDescriptor(target, key)
    const shy = new Proxy({ secret: 1, c: named(log, 'c') }, { getOwnPropertyDescriptor })
    await drop([strict({ a: named(log, 'a') }), list, shy])
    expect(log.join('')).toBe('abc')
  })

  test('goes through the elements of a sparse array in order, and not its holes', async () => {
    const log = []
    const others = { x9: named(log, 'x'), '9x': named(log, 'y'), '1e3': named(log, 'z') }
    const sparse = Object.assign([named(log, 'a')], others)
    sparse[10_000_000] = named(log, 'c')
    sparse[2] = named(log, 'b')
    let looks = 0
    const counting = (look) => (target, key) => (++looks > 100 ? fail() : look(target, key))
    await drop(new Proxy(sparse, { get: counting(Reflect.get), has: counting(Reflect.has) }))
    expect(log.join('')).toBe('abc')
  })
})
