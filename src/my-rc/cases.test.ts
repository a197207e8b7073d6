import { describe, expect, test } from 'vitest'
import { socket, thrownBy, underCheckedHeap } from './handles.helper.ts'
import { dropFields, dropFieldsAsync, MyRc, MyWeak, RefCell } from './index.ts'

// Situations in which users of other reference-counting libraries were hurt. The one about a
// missing `Symbol.dispose` needs a bundle, so it is in bundle.test.ts.
describe('cases from the field', () => {
  underCheckedHeap()
  const throwValue = (value) => {
    throw value
  }

  test('one strong and one weak handle', () => {
    const log = []
    const rc = MyRc.new('value', () => log.push('destroyed'))
    using first = MyRc.downgrade(rc)
    expect(MyRc.getMut(rc)).toBeUndefined()
    MyRc.makeMut(rc, () => log.push('cloned')).drop()
    expect(first.upgrade()).toBeUndefined()
    using _second = MyRc.downgrade(rc)
    expect(MyRc.tryUnwrap(rc)).toEqual({ ok: true, value: 'value' })
    expect(log).toEqual([])
  })

  test("newCyclic's builder keeps a clone of the weak handle, then throws", () => {
    const log = []
    let kept
    const build = (weak) => {
      kept = weak.clone()
      throw 'boom'
    }
    expect(thrownBy(() => MyRc.newCyclic(build, () => log.push('destroyed')))).toBe('boom')
    expect(kept.upgrade()).toBeUndefined()
    kept.drop()
    expect(log).toEqual([])
  })

  test("the last drop's destructor throws while a weak handle lives", () => {
    const rc = MyRc.new('boom', throwValue)
    const weak = MyRc.downgrade(rc)
    expect(thrownBy(() => rc.drop())).toBe('boom')
    rc[Symbol.dispose]()
    expect(weak.upgrade()).toBeUndefined()
    weak.drop()
  })

  test('several destructors throw', () => {
    const children = ['a', 'b', 'c'].map((name) => MyRc.new(name, throwValue))
    expect(thrownBy(() => MyRc.new(children, dropFields).drop())).toMatchObject({
      name: 'SuppressedError',
      error: 'c',
      suppressed: { name: 'SuppressedError', error: 'b', suppressed: 'a' },
    })
  })

  test('the second of three async destructors rejects', async () => {
    const log = []
    const rc = MyRc.new({
      sockets: ['a', 'b', 'c'].map((name) =>
        MyRc.new(socket(name, log, { rejects: name === 'b' })),
      ),
      [Symbol.asyncDispose]() {
        return dropFieldsAsync(this)
      },
    })
    // Vitest fails the run if any rejection is left unhandled.
    await expect(rc.dropAsync()).rejects.toBe('b')
    expect(log).toEqual(['a closing', 'a closed', 'b closing', 'c closing', 'c closed'])
  })

  test('a child is also held from outside, and its parent drops', () => {
    using child = MyRc.new({ parent: new RefCell(MyWeak.new()) }, dropFields)
    const parent = MyRc.new({ children: new RefCell([child.clone()]) }, dropFields)
    {
      using link = child.value.parent.borrowMut()
      link.set(MyRc.downgrade(parent))
    }
    parent.drop()
    using link = child.value.parent.borrow()
    expect(link.value.upgrade()).toBeUndefined()
    expect(MyRc.strongCount(child)).toBe(1)
  })
})

describe('fromRaw on a pointer that was only lent', () => {
  underCheckedHeap({ leaksAllowed: true })

  test.each([
    ['is dropped', false, (rc) => rc.drop()],
    ['is read', false, (rc) => rc.value],
    ['is dropped, with a weak handle alive', true, (rc) => rc.drop()],
    ['is read, with a weak handle alive', true, (rc) => rc.value],
  ])('the heap names that line when the lender %s', (_, withWeak, use) => {
    const rc = MyRc.new('file')
    if (withWeak) MyRc.downgrade(rc)
    const [stolen, here] = [MyRc.fromRaw(MyRc.asPtr(rc)), new Error()]
    stolen.drop()
    const line = /cases\.test\.ts:\d+/.exec(here.stack)[0]
    expect(() => use(rc)).toThrow(`the strong handle made at ${line} was never counted`)
  })
})
