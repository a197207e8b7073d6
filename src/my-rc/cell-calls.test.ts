// What Rust cannot judge of the cells: misuse that it refuses to compile, and life among JavaScript.
import assert from 'node:assert'
import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
import { checkedHeap } from '../heap/index.ts'
import { expectRefusal, socket, thrownBy } from './handles.helper.ts'
import { Cell, dropFields, MyRc, Ref, RefCell, RefMut } from './index.ts'

const logging = (log) => (name) => MyRc.new(name, () => void log.push(name))
const same = (value) => value

/** Each gives something with `set`, a way to read it, and the cell that owns the content. */
const PLACES = {
  'a Cell'(content) {
    const cell = new Cell(content)
    return [cell, () => cell.get(), cell]
  },
  'a RefMut'(content) {
    const cell = new RefCell(content)
    const writer = cell.borrowMut()
    return [writer, () => writer.value, cell]
  },
  'a RefMut of a field'(content) {
    const cell = new RefCell({ content })
    const writer = RefMut.map(cell.borrowMut(), 'content')
    return [writer, () => writer.value, cell]
  },
}

describe.each(Object.entries(PLACES))('set on %s', (_, make) => {
  test('destroys what it is given back once, at the end', () => {
    const log = []
    const [place, read, cell] = make({ [Symbol.dispose]: () => log.push('closed') })
    place.set(read())
    expect(log).toEqual([])
    cell[Symbol.dispose]()
    expect(log).toEqual(['closed'])
  })

  test('drops only the handles that the new content lacks', () => {
    const log = []
    const [place, read, cell] = make(['a', 'b'].map(logging(log)))
    place.set({ kept: read()[1] })
    expect(log).toEqual(['a'])
    cell[Symbol.dispose]()
    expect(log).toEqual(['a', 'b'])
  })

  test('refuses to lose a value with only an async destructor, but may keep it', () => {
    const connection = socket('a', [])
    const [place, read] = make(connection)
    expectRefusal(() => place.set(1), 'needs-async-drop')
    expect(read()).toBe(connection)
    place.set([connection])
    expect(read()[0]).toBe(connection)
  })
})

test('update drops what it leaves out, and changes nothing if its function throws', () => {
  const log = []
  const rc = logging(log)
  const cell = new Cell([rc('a'), rc('b')])
  cell.update(([, second]) => [second, rc('c')])
  expect(() => cell.update(() => assert.fail('no'))).toThrow('no')
  expect(() => cell.update(7)).toThrow('Expected a function for change.')
  expect([log, cell.get().join()]).toEqual([['a'], 'b,c'])
})

test.each([Cell, RefCell])('intoInner leaves a %o with nothing to drop', (Class) => {
  const log = []
  const cell = new Class(logging(log)('a'))
  const rc = cell.intoInner()
  cell[Symbol.dispose]()
  expect([rc.value, log]).toEqual(['a', []])
  expect(() => cell.intoInner()).toThrow(/emptied by intoInner\. Keep a handle/)
})

test('replace, swap and intoInner are refused by any guard, and change nothing', () => {
  const [a, b] = [new RefCell('a'), new RefCell('b')]
  for (const borrow of ['borrow', 'borrowMut']) {
    using _guard = a[borrow]()
    for (const call of [
      () => a.replace(1),
      () => a.swap(b),
      () => b.swap(a),
      () => a.intoInner(),
    ]) {
      expectRefusal(call, 'already-borrowed')
    }
  }
  expectRefusal(() => a.swap(a), 'already-borrowed')
  expect(() => a.swap(a)).toThrow('swapped with itself')
  expectRefusal(() => a.swap(new Cell('c')), 'not-a-handle')
  expect(a.replace('c')).toBe('a')
  a.swap(b)
  expect([a.intoInner(), b.intoInner()]).toEqual(['b', 'c'])
})

test('a clone of a mapped reader sees the same part, and is a borrow of its own', () => {
  const cell = new RefCell({ tags: ['a'] })
  const part = Ref.map(cell.borrow(), ({ tags }) => tags)
  const clone = Ref.clone(part)
  expect(clone.value).toBe(part.value)
  part.drop()
  expect([clone.value, cell.tryBorrowMut()]).toEqual([['a'], undefined])
  clone.drop()
  expect(cell.tryBorrowMut()).toBeInstanceOf(RefMut)
})

describe.each([
  [Ref, 'borrow', 'borrowMut'],
  [RefMut, 'borrowMut', 'borrow'],
])('%o', (Class, borrow, otherBorrow) => {
  const calls = [(guard) => Class.map(guard, same), ...(Class.clone ? [Class.clone] : [])]

  test('map consumes its guard, whose disposal then leaves the borrow standing', () => {
    const cell = new RefCell({ n: 1 })
    const whole = cell[borrow]()
    const part = Class.map(whole, ({ n }) => n)
    whole[Symbol.dispose]()
    for (const use of [...calls, (guard) => guard.value, (guard) => guard.drop()]) {
      expectRefusal(() => use(whole), 'consumed-guard')
    }
    expect([part.value, cell.tryBorrowMut()]).toEqual([1, undefined])
    cell[Symbol.dispose]()
    expectRefusal(() => part.value, 'consumed-handle')
  })

  test('a function that throws ends the borrow, and one that is no function does not', () => {
    const cell = new RefCell({})
    const guard = cell[borrow]()
    expect(() => Class.map(guard, null)).toThrow('Expected a function for select.')
    expect(() => Class.map(new RefCell(1)[borrow](), 'n')).toThrow('a function for select.')
    expect(cell.tryBorrowMut()).toBeUndefined()
    expect(() => Class.map(guard, () => assert.fail('no'))).toThrow('no')
    expect(cell.tryBorrowMut()).toBeDefined()
  })

  test('it takes no other kind of guard, and cannot be forged', () => {
    for (const other of [null, {}, new RefCell(1)[otherBorrow]()]) {
      for (const call of calls) expect(() => call(other)).toThrow(`Expected a ${Class.name} made`)
    }
    const proxy = new Proxy(new RefCell(1)[borrow](), {})
    expect(() => proxy.value).toThrow(new RegExp(`Expected a ${Class.name} made .* Proxy`))
    expect(() => new Class()).toThrow(`Expected a ${Class.name} made`)
    expectRefusal(() => Reflect.get(Class.prototype, 'value', {}), 'not-a-handle')
    expectRefusal(() => Class.prototype.drop.call(undefined), 'not-a-handle')
  })
})

test.each(['name', 0, Symbol('key')])('a writer mapped by the key %o replaces it', (key) => {
  const cell = new RefCell({ [key]: 'old' })
  {
    using writer = RefMut.map(cell.borrowMut(), key)
    expect([writer.replace('new'), writer.value]).toEqual(['old', 'new'])
  }
  expect(cell.intoInner()).toEqual({ [key]: 'new' })
})

test('a writer mapped by a function refuses set and replace, and drops nothing', () => {
  using writer = RefMut.map(new RefCell([MyRc.new('a')]).borrowMut(), ([rc]) => rc)
  expectRefusal(() => writer.set(1), 'not-assignable')
  expect(() => writer.replace(1)).toThrow(/mapped with a function.*RefMut\.map\(guard, 'name'\)/)
  expect(writer.value.value).toBe('a')
})

describe.each([Cell, RefCell])('a %o', (Class) => {
  test('is equal to another only if their contents are', () => {
    expect(new Class([1])).toEqual(new Class([1]))
    expect(new Class([1])).not.toEqual(new Class([2]))
    assert.deepStrictEqual(new Class([1]), new Class([1]))
    assert.notDeepStrictEqual(new Class([1]), new Class([2]))
    expect(Object.keys(new Class(1))).toEqual([])
  })

  test("works in Vue's ref, and frozen", () => {
    const log = []
    const state = ref({ cell: new Class(logging(log)('a')) })
    Object.freeze(state.value.cell).replace(logging(log)('b')).drop()
    dropFields(state.value)
    expect(log).toEqual(['a', 'b'])
  })

  test('behind another Proxy is refused with a message that says so', () => {
    expect(() => new Proxy(new Class(1), {}).replace(2)).toThrow('Proxy')
  })

  test('prints its content, and then that it is consumed', () => {
    const cell = new Class(new Date(0))
    expect(JSON.stringify(cell)).toBe('"1970-01-01T00:00:00.000Z"')
    cell.intoInner()
    const gone = `${Class.name} <consumed-handle>`
    expect([`${cell}`, JSON.stringify(cell)]).toEqual([gone, `"${gone}"`])
  })
})

test.each([
  ['Ref', () => new RefCell([1, 2]).borrow()],
  ['RefMut', () => new RefCell([1, 2]).borrowMut()],
  ['RcMut', () => MyRc.getMut(MyRc.new([1, 2]))],
])("a %s prints its value, also from Vue's ref, and then that it is dropped", (name, make) => {
  const guard = ref(make()).value
  expect([`${guard}`, JSON.stringify(guard)]).toEqual(['1,2', '[1,2]'])
  guard.drop()
  const gone = `${name} <consumed-guard>`
  expect([`${guard}`, JSON.stringify(guard)]).toEqual([gone, `"${gone}"`])
})

test('a RefCell that was disposed of under a writer is consumed in JSON, and not borrowed', () => {
  const cell = new RefCell(1)
  cell.borrowMut()
  cell[Symbol.dispose]()
  expect(cell.toJSON()).toBe('RefCell <consumed-handle>')
})

describe('a refused borrow', () => {
  const thisLine = () => Number(/:(\d+):\d+\)?$/.exec(new Error().stack.split('\n')[2])[1])
  const linesIn = (call) =>
    thrownBy(call)
      .message.split('\n')
      .slice(1)
      .map((text) => Number(/^ {2}borrowed at .*cell-calls\.test\.ts:(\d+)$/.exec(text)[1]))

  test('names the line of each borrow that still stands, on the checked heap', () => {
    using _heap = checkedHeap()
    const cell = new RefCell([1])
    const [first, firstLine] = [cell.borrow(), thisLine()]
    const [second, secondLine] = [Ref.clone(first), thisLine()]
    expect(linesIn(() => cell.borrowMut())).toEqual([firstLine, secondLine])
    first.drop()
    const part = Ref.map(second, ([n]) => n)
    expect(linesIn(() => cell.replace([]))).toEqual([secondLine])
    part.drop()
    const [, writerLine] = [cell.borrowMut(), thisLine()]
    expect(linesIn(() => cell.borrow())).toEqual([writerLine])
  })

  test.each([undefined, { sourceLines: false }])('names none with the heap %o', (options) => {
    using _heap = options && checkedHeap(options)
    const cell = new RefCell(1)
    cell.borrow()
    expect(() => cell.borrowMut()).toThrow(/Drop that guard first\.$/)
  })
})
