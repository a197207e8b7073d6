import { describe, expect, test } from 'vitest'
import { expectRefusal, headers, underCheckedHeap } from './handles.helper.ts'
import { Cell, compareValues, downcast, equalValues, MyRc, MyWeak, RefCell } from './index.ts'

const same = (value) => value

/** Found by looking, so that a new method cannot go untested. Getters count as methods. */
function methodsOf(object) {
  return Reflect.ownKeys(object).flatMap((key) => {
    const { value, get } = Object.getOwnPropertyDescriptor(object, key)
    const method = get ?? value
    const isPublic = !['constructor', 'peek', 'vacate'].includes(key) && !isHook(key)
    return typeof method === 'function' && isPublic ? [[String(key), method]] : []
  })
}
const isHook = (key) =>
  typeof key === 'symbol' && key !== Symbol.dispose && key !== Symbol.asyncDispose
const isDispose = ([name]) => /dispose/i.test(name)

const POINTER_CALLS = ['fromRaw', 'incrementStrongCount', 'decrementStrongCount']
const staticsOnHandles = methodsOf(MyRc).filter(
  ([name]) => !name.startsWith('new') && !POINTER_CALLS.includes(name),
)

/** Every use of a strong handle but disposal and JSON, as a function of that handle. */
const strongUses = [
  ...methodsOf(MyRc.prototype)
    .filter((entry) => !isDispose(entry) && entry[0] !== 'toJSON')
    .map(([name, method]) => [name, (rc) => method.call(rc)]),
  ...staticsOnHandles.map(([name, call]) => [name, (rc) => call(rc, name === 'ptrEq' ? rc : same)]),
  ['equalValues', (rc) => equalValues(rc, rc)],
  ['compareValues', (rc) => compareValues(rc, rc)],
  ['downcast', (rc) => downcast(rc, Object)],
]

/** An async method refuses by rejecting. */
async function expectRefused(call, code, what) {
  await expect((async () => call())(), what).rejects.toMatchObject({ name: 'RcError', code })
}

describe('misuse', () => {
  const heap = underCheckedHeap({ sourceLines: false })

  test.each(strongUses)('%s refuses a handle that is not fit for it', async (_, use) => {
    using rc = MyRc.new('value')
    using weak = MyRc.downgrade(rc)
    const consumed = rc.clone()
    consumed.drop()
    using guard = MyRc.getMutUnchecked(rc)
    const events = heap().events.length

    await expectRefused(() => use(consumed), 'consumed-handle')
    await expectRefused(() => use(rc), 'locked-handle')
    const lookalikes = [{ value: 1 }, Object.create(MyRc.prototype), new Proxy(rc, {})]
    for (const other of [undefined, null, 7, 'text', weak, guard, ...lookalikes]) {
      await expectRefused(() => use(other), 'not-a-handle')
    }
    expect(heap().events.length, 'heap events').toBe(events)
  })

  test('a consumed weak handle or guard refuses all but disposal', async () => {
    using rc = MyRc.new('value')
    const cell = new RefCell('value')
    for (const [make, code] of [
      [() => MyRc.downgrade(rc), 'consumed-handle'],
      [() => MyWeak.new(), 'consumed-handle'],
      [() => MyRc.getMut(rc), 'consumed-guard'],
      [() => cell.borrow(), 'consumed-guard'],
      [() => cell.borrowMut(), 'consumed-guard'],
      [() => new Cell('value'), 'consumed-handle'],
      [() => new RefCell('value'), 'consumed-handle'],
    ]) {
      const thing = make()
      thing[Symbol.dispose]()
      for (const entry of methodsOf(Object.getPrototypeOf(thing))) {
        const [name, method] = entry
        if (isDispose(entry)) await method.call(thing)
        else if (name === 'toJSON') expect(method.call(thing)).toContain(`<${code}>`)
        else await expectRefused(() => method.call(thing, thing), code, name)
      }
    }
    expect(headers(heap())).toEqual(['1/1'])
  })

  test('every method refuses a detached or foreign this', async () => {
    using rc = MyRc.new('value')
    using guard = MyRc.getMut(rc)
    using weak = MyWeak.new()
    const cells = [new Cell(1), new RefCell(1), new RefCell(1).borrow(), new RefCell(1).borrowMut()]
    const things = [rc, guard, weak, ...cells]
    for (const thing of things) {
      for (const [name, method] of methodsOf(Object.getPrototypeOf(thing))) {
        for (const self of [undefined, {}, ...things.filter((other) => other !== thing)]) {
          await expectRefused(() => method.call(self, weak), 'not-a-handle', name)
        }
      }
    }
  })

  test('a callback that is no function is refused before anything is made or consumed', () => {
    using rc = MyRc.new('value')
    for (const bad of [null, 0, 'close', {}]) {
      for (const call of [
        () => MyRc.new('value', bad),
        () => MyRc.newUninit(bad),
        () => MyRc.newCyclic(bad),
        () => MyRc.newCyclic(same, bad),
        () => MyRc.makeMut(rc, bad),
        () => MyRc.unwrapOrClone(rc, bad),
        () => equalValues(rc, rc, bad),
        () => downcast(rc, bad),
      ]) {
        expectRefusal(call, 'not-a-function')
      }
    }
    expect([rc.value, headers(heap())]).toEqual(['value', ['1/1']])
  })

  test('no handle or pointer can be forged', () => {
    using rc = MyRc.new('value')
    const block = { strong: 1, weak: 1, handleBegan() {} }
    for (const Class of [MyRc, MyWeak]) {
      for (const args of [[], ['value'], [block], [Symbol(), block]]) {
        expectRefusal(() => new Class(...args), 'not-a-handle')
      }
    }
    const real = MyRc.asPtr(rc)
    const fakes = [undefined, rc, real.address, { ...real }, new real.constructor(real.address)]
    for (const call of [...POINTER_CALLS.map((name) => MyRc[name]), MyWeak.fromRaw]) {
      for (const fake of fakes) expectRefusal(() => call(fake), 'not-a-handle')
    }
  })

  test('a clone callback can neither use nor dispose of the handle that lent the value', () => {
    using other = MyRc.new('value')
    using rc = other.clone()
    const clone = (value) => {
      expectRefusal(() => rc[Symbol.dispose](), 'locked-handle')
      expectRefusal(() => MyRc.makeMut(rc, same), 'locked-handle')
      return value
    }
    MyRc.makeMut(rc, clone).drop()
    using _second = rc.clone()
    expect(MyRc.unwrapOrClone(rc, clone)).toBe('value')
  })

  test("the old value's destructor may end the handle that set is writing through", () => {
    const log = []
    const rc = MyRc.new('old', (value) => {
      log.push(value)
      rc[Symbol.dispose]()
    })
    MyRc.getMut(rc).set('new')
    expect(log).toEqual(['old', 'new'])
  })

  test('a value that cannot be looked at is still given up', () => {
    const { proxy, revoke } = Proxy.revocable({}, {})
    const rc = MyRc.new(proxy)
    revoke()
    expect(() => rc.drop()).toThrow(TypeError)
    expect(headers(heap())).toEqual([])
  })
})
