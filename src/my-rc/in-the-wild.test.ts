// Handles among other people's code: proxies, loggers and test libraries.
import { describe, expect, test } from 'vitest'
import { reactive, ref } from 'vue'
import { checkedHeap } from '../heap/index.ts'
import { expectRefusal, socket, thrownBy } from './handles.helper.ts'
import { Cell, handleEquality, MyRc, MyWeak } from './index.ts'

describe.each([
  ['plain', () => undefined],
  ['checked', checkedHeap],
])('on the %s heap', (_, install) => {
  test('a Proxy that throws on unknown keys can be a value', async () => {
    using heap = install()
    const config = new Proxy(
      { port: 80 },
      {
        get(target, key) {
          if (key in target) return target[key]
          throw new Error(`no setting ${String(key)}`)
        },
      },
    )
    const rc = MyRc.new(config)
    expect(rc.value.port).toBe(80)
    rc.drop()
    await MyRc.new(config).dropAsync()
    using other = MyRc.new(config)
    using guard = MyRc.getMut(other)
    guard.set('next')
    expect(heap?.blocks().length ?? 1).toBe(1)
  })
})

test('the error of a dispose getter is not mistaken for a missing key', () => {
  const value = {
    get [Symbol.dispose]() {
      throw 'broken'
    },
  }
  expect(thrownBy(() => MyRc.new(value).drop())).toBe('broken')
})

test("handles work inside Vue's ref and reactive", () => {
  const log = []
  const rc = ref(MyRc.new('file', (name) => log.push(name)))
  const state = reactive({ weak: MyRc.downgrade(rc.value), guard: MyRc.getMut(MyRc.new(1)) })
  expect([rc.value.value, state.weak.strongCount(), state.guard.value]).toEqual(['file', 1, 1])
  state.weak.drop()
  rc.value.drop()
  expect(log).toEqual(['file'])
})

test.each([
  ['MyRc', () => MyRc.new(1)],
  ['MyWeak', () => MyWeak.new()],
  ['RcMut', () => MyRc.getMut(MyRc.new(1))],
])('a %s behind any other Proxy is told so', (name, make) => {
  const expected = `Expected a ${name} made by this library.`
  expect(() => new Proxy(make(), {}).drop()).toThrow(`${expected} This is a Proxy`)
  for (const other of [{}, null]) {
    expect(thrownBy(() => make().drop.call(other)).message).toBe(expected)
  }
})

test('JSON says why a handle cannot be read', () => {
  const [dropped, locked] = [MyRc.new(1), MyRc.new(2)]
  dropped.drop()
  MyRc.getMut(locked)
  expect(JSON.stringify([dropped, locked, MyRc.newUninit()])).toBe(
    '["MyRc <consumed-handle>","MyRc <locked-handle>","MyRc <no value>"]',
  )
  expectRefusal(() => JSON.stringify(new Proxy(locked, {})), 'not-a-handle')
})

test.each([
  ['strong', () => MyRc.new(1)],
  ['weak', () => MyRc.downgrade(MyRc.new(1))],
  ['empty weak', () => MyWeak.new()],
])('on the checked heap, a consumed %s handle names the line of its drop', (_, make) => {
  const plain = make()
  plain.drop()
  expect(thrownBy(() => plain.clone()).message).toMatch(/in two places\.$/)

  using _heap = checkedHeap()
  expect(thrownBy(() => plain.clone()).message).toMatch(/in two places\.$/)
  const handle = make()
  const [, here] = [handle.drop(), new Error()]
  const [line] = /in-the-wild\.test\.ts:\d+/.exec(here.stack)
  expect(thrownBy(() => handle.clone()).message).toContain(`\n  consumed at ${line}`)
})

describe('handleEquality', () => {
  expect.addEqualityTesters([handleEquality])
  const guard = (value) => MyRc.getMut(MyRc.new(value))

  test.each([
    ['handles', (value) => MyRc.new(value)],
    ['nested handles', (value) => ({ rc: MyRc.new([MyRc.new(value)]) })],
    ['guards', guard],
  ])('compares %s by their values', (_, make) => {
    expect(make({ n: 1 })).toEqual(make({ n: 1 }))
    expect(make({ n: 1 })).not.toEqual(make({ n: 2 }))
  })

  test('compares weak handles by their blocks, and leaves all else to the test library', () => {
    const weak = MyRc.downgrade(MyRc.new(1))
    expect(weak).toEqual(weak.clone())
    expect(weak).not.toEqual(MyRc.downgrade(MyRc.new(1)))
    const things = [weak, MyRc.new(1), guard(1), null]
    for (const a of things) {
      for (const b of things) expect(handleEquality.call({}, a, b, [])).toBeUndefined()
    }
  })

  test('ends at a cycle, and forgets a pair once it is compared', () => {
    const ring = (name) => {
      const rc = MyRc.new({ self: undefined, name })
      return (rc.value.self = rc)
    }
    const [a, b] = [ring('a'), ring('a')]
    expect(a).toEqual(b)
    b.value.name = 'b'
    expect(a).not.toEqual(b)
  })
})

describe('an async-only value under many handles', () => {
  function buried(depth, log) {
    let rc = socket('a', log)
    for (let i = 0; i < depth; i++) rc = MyRc.new(rc)
    return rc
  }

  test.each([12, 1000])('%i deep refuses the drop, and leaves the handle usable', async (depth) => {
    const log = []
    const rc = buried(depth, log)
    expectRefusal(() => rc.drop(), 'needs-async-drop')
    {
      using guard = MyRc.getMut(rc)
      expectRefusal(() => guard.set('other'), 'needs-async-drop')
    }
    await rc.dropAsync()
    expect(log).toEqual(['a closing', 'a closed'])
  })

  test.each([
    [8, true],
    [9, false],
  ])('inside a destructor, %i deep can still be closed', async (depth, isUsable) => {
    const log = []
    const rc = buried(depth, log)
    const { pending } = thrownBy(() => MyRc.new(rc, () => rc.drop()).drop())
    expect(pending === rc).toBe(isUsable)
    await pending.dropAsync()
    expect(log).toEqual(['a closing', 'a closed'])
  })

  test('the search ends in a ring of handles and cells', () => {
    const cell = new Cell(undefined)
    cell.set(MyRc.new(MyRc.new(cell)))
    const inner = cell.get()
    MyRc.new(MyRc.new(inner)).drop()
    expectRefusal(() => inner.value, 'consumed-handle')
  })
})
