import { describe, expect, test } from 'vitest'
import {
  Callbacks,
  dispose,
  expectAgreement,
} from '../../chapters/14-your-own-design/brief.helper.ts'
import { agree } from '../../chapters/14-your-own-design/scripts.ts'
import { expectRefusal } from '../../chapters/expectations.helper.ts'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { BoundedCache } from './bounded-cache.ts'

/** A cache whose loader logs its calls. The second load of 'x' gives 'x2'. */
function cacheOf(capacity) {
  const calls = new Callbacks()
  const loads = {}
  const loader = {
    load(key) {
      calls.called('load', key)
      loads[key] = (loads[key] ?? 0) + 1
      return `${key}${loads[key]}`
    },
    unload: (value) => calls.called('unload', value),
  }
  return { cache: new BoundedCache(loader, capacity), calls }
}

describe('a bounded cache', () => {
  underCheckedHeap()

  test('a value is loaded once, and stays when nobody is using it', () => {
    const { cache, calls } = cacheOf(2)
    dispose(cache.get('x'))
    const pin = cache.get('x')
    expect(pin.value).toBe('x1')
    dispose(pin)
    expect(calls.take()).toEqual(['load x'])
    dispose(cache)
    expect(calls.take()).toEqual(['unload x1'])
  })

  test('a full cache first unloads the value whose last get is oldest', () => {
    const { cache, calls } = cacheOf(2)
    for (const key of 'xyxz') dispose(cache.get(key))
    expect(calls.take()).toEqual(['load x', 'load y', 'unload y1', 'load z'])
    dispose(cache)
  })

  test('a value in use is never evicted, even if there is then no room', () => {
    const { cache, calls } = cacheOf(2)
    const first = cache.get('x')
    const x = first.clone()
    dispose(first, cache.get('y'))
    const z = cache.get('z')
    expect(cache.get('y'), 'a pin while x and z are in use').toBeUndefined()
    expect(calls.take()).toEqual(['load x', 'load y', 'unload y1', 'load z'])
    dispose(x, z, cache)
  })

  test('an invalidated value stays with its users, and the key is loaded afresh', () => {
    const { cache, calls } = cacheOf(2)
    const old = cache.get('x')
    cache.invalidate('x')
    const fresh = cache.get('x')
    expect([old.value, fresh.value]).toEqual(['x1', 'x2'])
    dispose(old)
    expect(calls.take()).toEqual(['load x', 'load x', 'unload x1'])
    dispose(fresh, cache)
  })

  test('an invalidated value that is still in use takes up room', () => {
    const { cache } = cacheOf(1)
    const old = cache.get('x')
    cache.invalidate('x')
    expect(cache.get('y'), 'a pin while the old x is in use').toBeUndefined()
    dispose(old, cache)
  })

  test('what is disposed of refuses to be used, and ignores a second disposal', () => {
    const { cache, calls } = cacheOf(1)
    const [old, pin] = [cache.get('x'), cache.get('x')]
    dispose(old, old, cache, cache)
    expectRefusal(() => old.value, 'consumed-handle')
    expectRefusal(() => old.clone(), 'consumed-handle')
    expectRefusal(() => cache.get('x'), 'consumed-handle')
    expect(calls.take(), 'calls while a pin is held').toEqual(['load x'])
    dispose(pin)
    expect(calls.take()).toEqual(['unload x1'])
  })

  test('keys are told apart as in a Map, and undefined is a value', () => {
    const seen = []
    const loader = { load: (key) => void seen.push(key), unload: () => seen.push('-') }
    const cache = new BoundedCache(loader, 2)
    for (const key of [1, '1', 1]) dispose(cache.get(key))
    dispose(cache)
    expect(seen).toEqual([1, '1', '-', '-'])
  })

  test('unload may dispose of a pin to another value', () => {
    const { cache, calls } = cacheOf(2)
    const inner = cache.get('x')
    cache.invalidate('x')
    dispose(cache.get('y'))
    calls.take()
    const z = calls.during(
      'unload',
      () => dispose(inner),
      () => cache.get('z'),
    )
    const w = cache.get('w')
    expect(calls.take()).toEqual(['unload y1', 'unload x1', 'load z', 'load w'])
    dispose(z, w, cache)
  })
})

test('it agrees with a model on random scripts', () => expectAgreement(trial), 20_000)

function trial() {
  const CAPACITY = 2
  const { cache, calls } = cacheOf(CAPACITY)
  /** The model: each loaded value, by its last get, and who holds which. */
  let loaded = []
  const pins = new Map()
  const loads = { x: 0, y: 0, z: 0 }
  let isOpen = true
  let expected = []
  let inAnyOrder = false

  const isInUse = (it) => [...pins.values()].some(({ entry }) => entry === it)
  const run = (fails, call) => (fails ? calls.failing(fails, call) : call())

  function unload(entry) {
    loaded = loaded.filter((it) => it !== entry)
    expected.push(`unload ${entry.value}`)
  }

  function predictGet(key, fails) {
    const found = loaded.find((it) => it.key === key && !it.isStale)
    if (found) return found
    if (loaded.length === CAPACITY) {
      const victim = loaded.find((it) => !isInUse(it))
      if (victim) unload(victim)
      if (!victim || fails === 'unload') return undefined
    }
    expected.push(`load ${key}`)
    return fails === 'load' ? undefined : { key, value: `${key}${++loads[key]}` }
  }

  function get(name, key, fails) {
    const entry = predictGet(key, fails)
    const pin = run(fails, () => cache.get(key))
    agree('whether there is a pin', !!pin, !!entry)
    if (!entry) return
    loaded = [...loaded.filter((it) => it !== entry), entry]
    pins.set(name, { pin, entry })
  }

  function invalidate(key, fails) {
    for (const it of loaded) if (it.key === key) it.isStale = true
    run(fails, () => cache.invalidate(key))
  }

  function release(name, fails) {
    const { pin } = pins.get(name)
    pins.delete(name)
    run(fails, () => dispose(pin))
  }

  function close(fails) {
    isOpen = false
    inAnyOrder = true
    for (const it of loaded) it.isStale = true
    run(fails, () => dispose(cache))
  }

  return {
    calls() {
      const offered = {}
      const offer = (text, call, mayFail = []) => {
        offered[text] = () => call()
        for (const it of mayFail) offered[`${text}, and ${it} throws`] = () => call(it)
      }
      for (const name of 'abc') {
        if (pins.has(name)) {
          offer(`dispose of ${name}`, (fails) => release(name, fails), ['unload'])
          continue
        }
        for (const [other, { pin, entry }] of pins) {
          offer(`${name} = ${other}.clone()`, () =>
            pins.set(name, { pin: pin.clone(), entry }),
          )
        }
        for (const key of isOpen ? 'xyz' : '') {
          const mayFail = name === 'a' ? ['load', 'unload'] : []
          offer(
            `${name} = cache.get('${key}')`,
            (fails) => get(name, key, fails),
            mayFail,
          )
        }
      }
      if (!isOpen) return offered
      offer("cache.invalidate('x')", (fails) => invalidate('x', fails), ['unload'])
      offer('dispose of the cache', close, ['unload'])
      return offered
    },

    compare() {
      for (const it of loaded) if (it.isStale && !isInUse(it)) unload(it)
      const actual = calls.take()
      if (inAnyOrder) for (const list of [actual, expected]) list.sort()
      agree(`the loader's calls, with a capacity of ${CAPACITY}`, actual, expected)
      expected = []
      for (const [name, { pin, entry }] of pins)
        agree(`${name}.value`, pin.value, entry.value)
    },
  }
}
