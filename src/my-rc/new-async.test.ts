import { expect, test } from 'vitest'
import { adopt } from '../adopt/index.ts'
import { expectRefusal, headers, thrownBy, tick, underCheckedHeap } from './handles.helper.ts'
import { Cell, dropFields, dropFieldsAsync, MyRc, RefCell } from './index.ts'

const heap = underCheckedHeap()

function pool(log, name = 'pool') {
  return MyRc.newAsync(name, async (value) => {
    await tick()
    log.push(value)
  })
}

test('the last dropAsync awaits the destructor, and earlier drops may be synchronous', async () => {
  const log = []
  {
    await using rc = pool(log)
    rc.clone().drop()
    await rc.clone().dropAsync()
    expect(log).toEqual([])
  }
  expect(log).toEqual(['pool'])
})

test.each([
  ['the handle', (rc) => rc],
  ['a handle of it', (rc) => MyRc.new(rc)],
  ['a handle of a cell of it', (rc) => MyRc.new(new RefCell(rc))],
])('every synchronous last drop of %s is refused, and changes nothing', async (_, wrap) => {
  const log = []
  const rc = wrap(pool(log))
  expectRefusal(() => rc.drop(), 'needs-async-drop')
  expectRefusal(() => rc[Symbol.dispose](), 'needs-async-drop')
  expectRefusal(() => MyRc.decrementStrongCount(MyRc.asPtr(rc)), 'needs-async-drop')
  expectRefusal(() => dropFields({ rc }), 'needs-async-drop')
  expectRefusal(() => new Cell(rc).set('other'), 'needs-async-drop')
  {
    using guard = MyRc.getMut(rc)
    expectRefusal(() => guard.set('other'), 'needs-async-drop')
  }
  await dropFieldsAsync({ rc })
  expect(log).toEqual(['pool'])
})

test('the destructor follows the value through makeMut and a raw pointer', async () => {
  const log = []
  const first = pool(log)
  const copied = first.clone()
  MyRc.makeMut(copied, () => 'copy').drop()
  using _weak = MyRc.downgrade(first)
  MyRc.makeMut(first, () => 'unused').drop()
  for (const rc of [MyRc.fromRaw(MyRc.intoRaw(first)), copied]) {
    expectRefusal(() => rc.drop(), 'needs-async-drop')
    await rc.dropAsync()
  }
  expect(log).toEqual(['pool', 'copy'])
})

test('dropFieldsAsync passes on no result of its last field', async () => {
  expect(await dropFieldsAsync([{ [Symbol.asyncDispose]: async () => 'result' }])).toBeUndefined()
})

test('a value that is moved out is not destroyed', async () => {
  const log = []
  expect(MyRc.intoInner(pool(log))).toBe('pool')
  await tick()
  expect(log).toEqual([])
})

test('a rejection reaches the caller, and the block is freed', async () => {
  await expect(MyRc.newAsync('a', (name) => Promise.reject(name)).dropAsync()).rejects.toBe('a')
  expect(headers(heap())).toEqual([])
})

test('the destructor is required, and stays fit for use with new', async () => {
  expect(() => MyRc.newAsync('pool')).toThrow('Expected a function for destroy.')
  const log = []
  const close = (name) => void log.push(name)
  await MyRc.newAsync('a', close).dropAsync()
  MyRc.new('b', close).drop()
  expect(log).toEqual(['a', 'b'])
})

test('it cannot adopt, and a collected cycle that owned it hands it over', async () => {
  const log = []
  const rc = pool(log)
  const owner = MyRc.new([rc], dropFields)
  expectRefusal(() => adopt(rc, owner), 'needs-async-drop')
  owner.value.push(owner.clone())
  adopt(owner, owner)
  adopt(owner, rc)
  await thrownBy(() => owner.drop()).pending[Symbol.asyncDispose]()
  expect(log).toEqual(['pool'])
})
