import { MyRc } from 'reinventing-rc'
import { describe, expect, test } from 'vitest'
import {
  Callbacks,
  dispose,
  expectAgreement,
} from '../../chapters/14-your-own-design/brief.helper.ts'
import { agree } from '../../chapters/14-your-own-design/scripts.ts'
import { expectRefusal } from '../../chapters/expectations.helper.ts'
import { underCheckedHeap } from '../../chapters/leak-check.helper.ts'
import { Pool } from './lease-pool.ts'

/** A pool whose driver logs its calls. Connections are numbered from 1. */
function poolOf(limit) {
  const calls = new Callbacks()
  let opened = 0
  const driver = {
    open() {
      calls.called('open')
      return { id: ++opened }
    },
    reset: ({ id }) => calls.called('reset', id),
    close: ({ id }) => calls.called('close', id),
  }
  const handle = MyRc.new(driver, () => calls.called('driver ends'))
  return { pool: new Pool(handle, limit), calls }
}

describe('a pool', () => {
  underCheckedHeap()

  test('a connection is opened on demand, reset on its return, and lent again', () => {
    const { pool, calls } = poolOf(2)
    expect(calls.take(), 'calls before any acquire').toEqual([])
    dispose(pool.acquire())
    expect(calls.take()).toEqual(['open', 'reset 1'])
    const lease = pool.acquire()
    expect(lease.value).toEqual({ id: 1 })
    dispose(lease, pool)
    expect(calls.take()).toEqual(['reset 1', 'close 1', 'driver ends'])
  })

  test('at the limit, acquire gives nothing until the last clone of a lease goes', () => {
    const { pool } = poolOf(1)
    const lease = pool.acquire()
    const clone = lease.clone()
    dispose(lease)
    expect(pool.acquire(), 'a lease while the clone is held').toBeUndefined()
    dispose(clone)
    const next = pool.acquire()
    expect(next?.value).toEqual({ id: 1 })
    dispose(next, pool)
  })

  test('a lease outlives the pool, and the driver outlives the lease', () => {
    const { pool, calls } = poolOf(2)
    const lease = pool.acquire()
    dispose(pool.acquire())
    calls.take()
    dispose(pool)
    expect(calls.take(), 'calls as the pool closes').toEqual(['close 2'])
    const clone = lease.clone()
    dispose(lease)
    expect(clone.value).toEqual({ id: 1 })
    dispose(clone)
    expect(calls.take()).toEqual(['close 1', 'driver ends'])
  })

  test('what is disposed of refuses every call, and ignores a second disposal', () => {
    const { pool, calls } = poolOf(1)
    const old = pool.acquire()
    dispose(old)
    const lease = pool.acquire()
    calls.take()
    expectRefusal(() => old.value, 'consumed-handle')
    expectRefusal(() => old.clone(), 'consumed-handle')
    dispose(old, pool, pool)
    expectRefusal(() => pool.acquire(), 'consumed-handle')
    expect(calls.take(), 'calls while the second lease is held').toEqual([])
    dispose(lease)
  })

  test('a connection that fails to open or to reset takes up no room', () => {
    const { pool, calls } = poolOf(1)
    calls.failing('open', () => pool.acquire())
    const lease = pool.acquire()
    expect(lease?.value, 'the connection after a failed open').toEqual({ id: 1 })
    calls.failing('reset', () => dispose(lease))
    expect(calls.take()).toEqual(['open', 'open', 'reset 1', 'close 1'])
    const next = pool.acquire()
    expect(next?.value, 'the connection after a failed reset').toEqual({ id: 2 })
    dispose(next, pool)
  })

  test('a close that throws does not stop the others', () => {
    const { pool, calls } = poolOf(2)
    dispose(pool.acquire(), pool.acquire())
    calls.take()
    calls.failing('close', () => dispose(pool))
    expect(calls.take().sort()).toEqual(['close 1', 'close 2', 'driver ends'])
  })

  test('a connection is not lent while it is being reset', () => {
    const { pool, calls } = poolOf(1)
    const lease = pool.acquire()
    let inner = 'reset was not called'
    const ask = () => (inner = pool.acquire())
    calls.during('reset', ask, () => dispose(lease))
    expect(inner, 'what acquire gave inside reset').toBeUndefined()
    dispose(pool)
  })
})

test('it agrees with a model on random scripts', () => expectAgreement(trial), 20_000)

function trial() {
  const LIMIT = 3
  const { pool, calls } = poolOf(LIMIT)
  /** The model: who holds which connection, and which are idle. */
  const leases = new Map()
  const idle = new Set()
  let opened = 0
  let isOpen = true
  let hasDriver = true
  let expected = []

  const lent = () => new Set([...leases.values()].map(({ id }) => id))
  const run = (fails, call) => (fails ? calls.failing(fails, call) : call())

  function acquire(name, fails) {
    const lease = run(fails, () => pool.acquire())
    const opens = idle.size === 0 && lent().size < LIMIT
    if (opens) expected.push('open')
    agree('whether there is a lease', !!lease, idle.size > 0 || (opens && !fails))
    if (!lease) return
    const id = opens ? ++opened : lease.value.id
    if (!opens) agree(`whether connection ${id} was idle`, idle.delete(id), true)
    leases.set(name, { lease, id })
  }

  function closePool(fails) {
    isOpen = false
    for (const id of idle) expected.push(`close ${id}`)
    idle.clear()
    run(fails, () => dispose(pool))
  }

  function release(name, fails) {
    const { lease, id } = leases.get(name)
    leases.delete(name)
    const isLast = !lent().has(id)
    if (isLast && isOpen) expected.push(`reset ${id}`)
    run(fails, () => dispose(lease))
    if (!isLast) return
    if (isOpen && fails !== 'reset') idle.add(id)
    else expected.push(`close ${id}`)
  }

  return {
    calls() {
      const offered = {}
      for (const name of 'abcd') {
        if (leases.has(name)) {
          offered[`dispose of ${name}`] = () => release(name)
          const fails = isOpen ? 'reset' : 'close'
          offered[`dispose of ${name}, and ${fails} throws`] = () =>
            release(name, fails)
          continue
        }
        // With more ways to clone, few scripts would get to a second connection.
        for (const [other, { lease, id }] of name === 'd' ? leases : []) {
          offered[`${name} = ${other}.clone()`] = () =>
            leases.set(name, { lease: lease.clone(), id })
        }
        if (isOpen) offered[`${name} = pool.acquire()`] = () => acquire(name)
      }
      if (!isOpen) return offered
      if (!leases.has('a')) {
        offered['a = pool.acquire(), and open throws'] = () => acquire('a', 'open')
      } else {
        offered['dispose of a, and reset disposes of the pool'] = () =>
          calls.during('reset', closePool, () => release('a'))
      }
      offered['dispose of the pool'] = () => closePool()
      offered['dispose of the pool, and close throws'] = () => closePool('close')
      return offered
    },

    compare() {
      const actual = calls.take()
      const ends = hasDriver && !isOpen && leases.size === 0
      if (ends) expected.push('driver ends')
      agree("the driver's calls, sorted", actual.toSorted(), expected.toSorted())
      if (ends) agree('the last of them', actual.at(-1), 'driver ends')
      hasDriver &&= !ends
      expected = []
      for (const [name, { lease, id }] of leases)
        agree(`${name}.value`, lease.value, { id })
    },
  }
}
