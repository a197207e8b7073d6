import { describe, expect, test } from 'vitest'
import { expectRefusal, headers, socket, thrownBy, underCheckedHeap } from './handles.helper.ts'
import { Cell, dropFields, dropFieldsAsync, MyRc, RefCell } from './index.ts'

const CLOSED = ['a closing', 'a closed']

describe('dropAsync', () => {
  const heap = underCheckedHeap()

  test('the counts change at once, and the block outlives the destructor', async () => {
    const log = []
    const rc = MyRc.new(socket('a', log))
    using weak = MyRc.downgrade(rc)
    const notLast = rc.clone().dropAsync()
    expect(MyRc.strongCount(rc)).toBe(1)
    const last = rc.dropAsync()
    expect([weak.upgrade(), headers(heap()), log]).toEqual([undefined, ['0/2'], ['a closing']])
    await Promise.all([notLast, last])
    expect([headers(heap()), log]).toEqual([['0/1'], CLOSED])
  })

  test('destroy comes first, then asyncDispose, then dispose, and only one runs', async () => {
    const log = []
    const sync = { [Symbol.dispose]: () => log.push('dispose') }
    const both = { ...sync, [Symbol.asyncDispose]: async () => log.push('asyncDispose') }
    await MyRc.new(both, () => log.push('destroy')).dropAsync()
    await MyRc.new(both).dropAsync()
    await MyRc.new(sync).dropAsync()
    await MyRc.newUninit(() => log.push('unwritten')).dropAsync()
    MyRc.new(both).drop()
    expect(log).toEqual(['destroy', 'asyncDispose', 'dispose', 'dispose'])
  })

  test('a destructor that rejects, or throws before it awaits, has its block freed', async () => {
    const throwing = () => {
      throw 'early'
    }
    await expect(MyRc.new(socket('a', [], { rejects: true })).dropAsync()).rejects.toBe('a')
    await expect(MyRc.new({ [Symbol.asyncDispose]: throwing }).dropAsync()).rejects.toBe('early')
    expect(headers(heap())).toEqual([])
  })

  test('await using revokes a forgotten guard', async () => {
    const log = []
    let guard
    {
      await using rc = MyRc.new(socket('a', log))
      guard = MyRc.getMut(rc)
    }
    expect(log).toEqual(CLOSED)
    expectRefusal(() => guard.value, 'consumed-guard')
  })

  test('dropFieldsAsync goes through cells in field order, and gathers rejections', async () => {
    const log = []
    const failing = (name) => socket(name, log, { rejects: true })
    const value = {
      first: new RefCell([MyRc.new(failing('a'))]),
      second: MyRc.new('b', (name) => log.push(name)),
      third: new Map([['key', new Cell(failing('c'))]]),
    }
    await expect(dropFieldsAsync(value)).rejects.toMatchObject({ error: 'c', suppressed: 'a' })
    expect(log).toEqual(['a closing', 'b', 'c closing'])
  })
})

describe('a synchronous drop of a value that has only asyncDispose', () => {
  const heap = underCheckedHeap()

  test.each([
    ['the value itself', (value) => value],
    ['a cell of it', (value) => new RefCell(value)],
    ['a cell of its last handle', (value) => new Cell(MyRc.new(value))],
  ])('is refused for %s, and the handle stays usable', async (_, wrap) => {
    const log = []
    const rc = MyRc.new(wrap(socket('a', log)))
    rc.clone().drop()
    expectRefusal(() => rc.drop(), 'needs-async-drop')
    expectRefusal(() => MyRc.decrementStrongCount(MyRc.asPtr(rc)), 'needs-async-drop')
    const guard = MyRc.getMut(rc)
    expectRefusal(() => rc[Symbol.dispose](), 'needs-async-drop')
    expectRefusal(() => guard.set('new'), 'needs-async-drop')
    guard.drop()
    expect(log).toEqual([])
    await rc.dropAsync()
    expect(log).toEqual(CLOSED)
  })

  test('is allowed if there is a destroy function, or no destructor has to run', () => {
    const log = []
    const value = socket('a', log)
    MyRc.new(value, () => log.push('destroy')).drop()
    expect(MyRc.intoInner(MyRc.new(value))).toBe(value)
    expect(log).toEqual(['destroy'])
  })

  test.each([Cell, RefCell])('leaves a cell as it was', async (Class) => {
    const log = []
    const cell = new Class(MyRc.new(socket('a', log)))
    expectRefusal(() => cell[Symbol.dispose](), 'needs-async-drop')
    expectRefusal(() => (cell.borrowMut?.() ?? cell).set('new'), 'needs-async-drop')
    await cell[Symbol.asyncDispose]()
    expect(log).toEqual(CLOSED)
  })

  test('does not stop dropFields, and dropFieldsAsync can finish the job', async () => {
    const log = []
    const value = [socket('a', log), MyRc.new('b', (name) => log.push(name))]
    expectRefusal(() => dropFields(value), 'needs-async-drop')
    await dropFieldsAsync(value)
    expect(log).toEqual(['b', ...CLOSED])
  })

  test.each([
    [
      'a using scope',
      (rc) => {
        using _scoped = rc
      },
    ],
    ["its owner's destructor", (rc) => MyRc.new({ rc }, dropFields).drop()],
    [
      'a destructor that had to wait in the queue',
      (rc) => {
        for (let i = 0; i < 200; i++) rc = MyRc.new([rc], dropFields)
        rc.drop()
      },
    ],
    [
      'a clone callback that drops the other owner',
      (other) => {
        using rc = other.clone()
        MyRc.makeMut(rc, () => other.drop())
      },
    ],
  ])('in %s hands the handle over with the error', async (_, lose) => {
    const log = []
    const error = thrownBy(() => lose(MyRc.new(socket('a', log))))
    expect([error.code, headers(heap())]).toEqual(['needs-async-drop', ['1/1']])
    await error.pending[Symbol.asyncDispose]()
    expect(log).toEqual(CLOSED)
  })
})

test('an async destructor starts at once, however many have run before', async () => {
  for (let i = 0; i < 200; i++) await MyRc.new(i).dropAsync()
  const log = []
  const dropped = MyRc.new(socket('a', log)).dropAsync()
  expect(log).toEqual(['a closing'])
  await dropped
})

test('a handle inside a value needs an async drop only if it is the last, and has no destroy', async () => {
  const log = []
  const shared = MyRc.new(socket('shared', log))
  MyRc.new(shared.clone()).drop()
  MyRc.new(MyRc.new(socket('cut', log), () => void log.push('cut off'))).drop()
  expect(log).toEqual(['cut off'])
  await shared.dropAsync()
})
