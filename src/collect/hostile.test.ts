import fc from 'fast-check'
import { expect, test } from 'vitest'
import { adopt, unadopt } from '../adopt/index.ts'
import { dropFields, MyRc, RcError } from '../my-rc/index.ts'
import { collectCycles, traced } from '../tracing/index.ts'
import { onBothHeaps } from './graph.helper.ts'

const PLANNED = Symbol('an error that the test threw')
const REFUSALS = ['dead-value', 'not-adopted']

/**
 * Any action may run at the top, in a destructor or in a `trace`, with no regard for
 * what has been adopted or reported. `budget` bounds those inside, so a run must end.
 */
function run(steps, mischief, seen) {
  const [roots, values, weaks, faults] = [[], [], [], []]
  const targets = new Map()
  const pick = (list, n) => list[n % list.length]
  const own = (id, handle) => (targets.set(handle, id), handle)
  const copy = (handle) => own(targets.get(handle), handle.clone())
  const anyHandle = (n) => pick([...roots, ...values.flatMap((v) => v.links)], n)
  const budget = [...mischief]

  function misbehave() {
    const next = budget.pop()
    if (next) act(next)
  }

  function make(isTraced, lie) {
    const id = values.length
    const value = {
      links: [],
      destroyed: 0,
      trace(visit) {
        if (this.destroyed) faults.push(`${id} was traced after its destructor`)
        if (lie % 4 !== 0) for (const link of this.links) visit(link)
        if (lie % 4 === 1 && anyHandle(lie)) visit(anyHandle(lie))
        if (lie % 3 === 0) misbehave()
      },
    }
    values.push(value)
    const rc = (isTraced ? traced : MyRc.new)(value, () => {
      value.destroyed += 1
      try {
        look()
        misbehave()
      } finally {
        dropFields(value.links.splice(0))
      }
    })
    weaks.push(MyRc.downgrade(rc))
    roots.push(own(id, rc))
    return rc
  }

  function look() {
    weaks.forEach((weak, id) => {
      if (!values[id].destroyed) return
      if (weak.upgrade()) faults.push(`${id} was upgraded after its destructor`)
    })
    for (const handle of [...roots, ...values.flatMap((v) => v.links)]) {
      tolerate(
        () => handle.value.destroyed && faults.push('a destroyed value was shown'),
      )
    }
  }

  const actions = {
    new: (a, b) => make(a % 3 > 0, b),
    cycle(a, b) {
      const rc = make(a % 2 > 0, b)
      rc.value.links.push(copy(rc))
      adopt(rc, rc)
      roots.pop().drop()
    },
    link: (a, b) => anyHandle(a).value.links.push(copy(anyHandle(b))),
    linkAndAdopt(a, b) {
      const [owner, owned] = [anyHandle(a), anyHandle(b)]
      owner.value.links.push(copy(owned))
      adopt(owner, owned)
    },
    adopt: (a, b) => adopt(anyHandle(a), anyHandle(b)),
    unadopt: (a, b) => unadopt(anyHandle(a), anyHandle(b)),
    unlink: (a) => pick(values, a).links.pop()?.drop(),
    smuggle: (a) => roots.push(copy(anyHandle(a))),
    steal: (a) => roots.push(...pick(values, a).links.splice(0, 1)),
    drop: (a) => roots.splice(a % roots.length, 1)[0]?.drop(),
    collect: () => collectCycles().zombies && seen.add('zombie'),
    throw() {
      throw PLANNED
    },
  }

  function act([name, a, b]) {
    actions[anyHandle(0) ? name : 'new'](a, b)
  }

  function tolerate(call) {
    try {
      call()
    } catch (error) {
      accept(error)
    }
  }

  function accept(error) {
    if (error.name === 'SuppressedError')
      [error.error, error.suppressed].forEach(accept)
    else if (error instanceof RcError && REFUSALS.includes(error.code))
      seen.add(error.code)
    else if (error !== PLANNED) faults.push(error)
  }

  function judge() {
    look()
    const counts = values.map(() => 0)
    for (const handle of [...roots, ...values.flatMap((v) => v.links)]) {
      counts[targets.get(handle)] += 1
    }
    if (weaks.map((weak) => weak.strongCount()).join() !== counts.join()) {
      faults.push('a strong count differs from the number of handles')
    }
    if (values.some((value) => value.destroyed > 1)) faults.push('destroyed twice')
    expect(faults).toEqual([])
  }

  try {
    for (const step of steps) {
      tolerate(() => act(step))
      judge()
    }
  } finally {
    // Wrong bookkeeping may leak. Cutting every link by hand must still end it all.
    budget.length = 0
    const handles = [roots, ...values.map((v) => v.links)].flatMap((l) => l.splice(0))
    for (const handle of handles) tolerate(() => handle.drop())
  }
  judge()
  expect(values.map((value) => value.destroyed)).toEqual(values.map(() => 1))
  for (const weak of weaks) weak.drop()
}

const names = `new new cycle link linkAndAdopt linkAndAdopt adopt adopt unadopt unlink
  smuggle steal drop drop drop collect collect throw`.split(/\s+/)
const step = fc.tuple(fc.constantFrom(...names), fc.nat(99), fc.nat(99))
const steps = fc.array(step, { maxLength: 40, size: 'max' })

test('wrong bookkeeping, traces and destructors break no safety promise', () => {
  const seen = new Set()
  const property = fc.property(steps, steps, (outside, inside) =>
    onBothHeaps(() => run(outside, inside, seen)),
  )
  fc.assert(property, { seed: 13, numRuns: 250 })
  expect(seen).toEqual(new Set([...REFUSALS, 'zombie']))
})
