// A right answer to every stage that shares as little with our snapshots as it can, to show that
// the tests judge behaviour. Handles are empty objects, and a table holds what each one stands for.
// It keeps a pointer where we keep a block, and does some things as Rust's own source does.
import * as library from 'reinventing-rc'
import * as heap from 'reinventing-rc/heap'

class Refusal extends library.RcError {
  constructor(code, detail = '') {
    super(code, `No: ${code}. ${detail}`)
  }
}

const claims = new WeakMap()
/** A dead value is moved out of its block, and lies here until its destructor is due. */
const morgue = new WeakMap()
const settings = { paranoid: false }

/** The handle is made first and told of, and its caller may count it afterwards. */
function issue(Kind, side, home) {
  const handle = new Kind()
  claims.set(handle, { side, start: home && heap.pointerInto(home, 0), state: 'open' })
  heap.handleBegan(handle, home, side)
  return handle
}

function homeOf(handle) {
  const { state, start } = claims.get(handle)
  if (state !== 'open') throw new Refusal(state === 'spent' ? 'consumed-handle' : 'locked-handle')
  return start && heap.blockAt(start, 0)
}

function filledHomeOf(handle) {
  const home = homeOf(handle)
  if (!home.hasValue) throw new Refusal(morgue.has(home) ? 'dead-value' : 'uninitialised')
  return home
}

function spend(handle) {
  const home = homeOf(handle)
  heap.handleEnded(handle)
  claims.get(handle).state = 'spent'
  return home
}

function adjust(home, side, by) {
  const next = home[side] + by
  if (next < 0) throw new Refusal('count-underflow')
  if (!Number.isSafeInteger(next)) throw new Refusal('count-overflow')
  return (home[side] = next)
}

function share(Kind, side, home) {
  const handle = issue(Kind, side, home)
  try {
    if (home) adjust(home, side, +1)
  } catch (error) {
    spend(handle)
    throw error
  }
  return handle
}

function settle(home, strong) {
  return Object.assign(home, { weak: 1, strong })
}

/** The implicit weak becomes a real handle for as long as it takes to give it up. */
const implicitWeak = (home) => issue(MyWeak, 'weak', home)

const undertaker = (() => {
  let room = 128
  let backlog

  function bury(home) {
    using _last = implicitWeak(home)
    room--
    try {
      if (home.hasValue) heap.dropInPlace(home)
    } finally {
      room++
    }
  }

  return (home) => {
    if (backlog) return room > 0 ? bury(home) : void backlog.push(home)
    const thrown = []
    backlog = [home]
    while (backlog.length > 0) {
      try {
        bury(backlog.shift())
      } catch (error) {
        thrown.push(error)
      }
    }
    backlog = undefined
    library.throwAll(thrown)
  }
})()

/** Every async destructor starts in a later turn, so nothing has to count them. */
function buryLater(home) {
  return Promise.resolve()
    .then(() => home.hasValue && heap.dropInPlaceAsync(home))
    .then(() => {})
    .finally(() => giveUp.weak(home))
}

function demandHaste(home, pending) {
  const it = home.hasValue && !home.destroy ? home.value : undefined
  if (!it?.[Symbol.asyncDispose] || it[Symbol.dispose]) return
  throw Object.assign(new Refusal('needs-async-drop'), { pending: pending?.() })
}

const giveUp = {
  strong(home, end = undertaker) {
    const { strong, weak } = home
    if (settings.paranoid && strong < 2 && strong * weak === 0) {
      throw new Refusal('assertion-failed', `Found ${strong}/${weak}.`)
    }
    if (adjust(home, 'strong', -1) > 0) return family.inquire(home)
    strikeOff(home)
    return end(home)
  },
  weak(home) {
    if (home && adjust(home, 'weak', -1) === 0) heap.free(home)
  },
}

function evict(home) {
  using _last = implicitWeak(home)
  const value = heap.moveOut(home)
  home.strong = 0
  strikeOff(home)
  return value
}

function whileBusy(handle, work) {
  const claim = claims.get(handle)
  claim.state = 'busy'
  try {
    return work()
  } finally {
    claim.state = 'open'
  }
}

/** A guard is a plain object over a closure. */
function pen(handle) {
  const home = homeOf(handle)
  const claim = claims.get(handle)
  const check = (needsValue) => {
    if (claim.pen !== guard) throw new Refusal('consumed-guard')
    if (needsValue !== undefined && morgue.has(home)) throw new Refusal('dead-value')
    if (needsValue && !home.hasValue) throw new Refusal('uninitialised')
  }
  const guard = {
    get value() {
      check(true)
      return home.value
    },
    replace(next) {
      check(true)
      try {
        return heap.moveOut(home)
      } finally {
        heap.initialise(home, next)
      }
    },
    set(next) {
      check(false)
      if (home.hasValue && home.value !== next) demandHaste(home)
      const olds = home.hasValue ? [heap.moveOut(home)] : []
      heap.initialise(home, next)
      olds.forEach((old) => (home.destroy ?? ((it) => it?.[Symbol.dispose]?.()))(old))
    },
    drop() {
      check()
      Object.assign(claim, { state: 'open', pen: undefined })
      heap.handleEnded(guard)
    },
    [Symbol.dispose]: () => void (claim.pen === guard && guard.drop()),
  }
  Object.assign(claim, { state: 'busy', pen: guard })
  heap.handleBegan(guard, home, 'borrowed')
  return guard
}

function behind(pointer) {
  const home = heap.blockAt(pointer, -heap.HEADER_SIZE)
  if (!home?.strong) throw new Refusal('stale-pointer')
  return home
}

class Handle {
  clone() {
    return share(this.constructor, claims.get(this).side, homeOf(this))
  }

  move() {
    const heir = issue(this.constructor, claims.get(this).side, homeOf(this))
    spend(this)
    return heir
  }

  drop() {
    giveUp[claims.get(this).side](spend(this))
  }

  [Symbol.dispose]() {
    const claim = claims.get(this)
    claim.pen?.drop()
    if (claim.state !== 'spent') this.drop()
  }
}

class MyWeak extends Handle {
  static new = () => issue(MyWeak, 'weak', undefined)

  upgrade = () =>
    this.strongCount() && !morgue.has(homeOf(this))
      ? share(MyRc, 'strong', homeOf(this))
      : undefined
  strongCount = () => homeOf(this)?.strong ?? 0
  weakCount = () => this.strongCount() && homeOf(this).weak - 1
  ptrEq = (other) => homeOf(other) === homeOf(this)
}

class MyRc extends Handle {
  get value() {
    return filledHomeOf(this).value
  }

  drop() {
    if (homeOf(this).strong === 1) demandHaste(homeOf(this), () => this)
    super.drop()
  }

  dropAsync() {
    return new Promise((resolve) => resolve(giveUp.strong(spend(this), buryLater)))
  }

  [Symbol.asyncDispose]() {
    const claim = claims.get(this)
    claim.pen?.drop()
    return claim.state === 'spent' ? Promise.resolve() : this.dropAsync()
  }
}

// These call one another through `this`.
Object.assign(MyRc, {
  new: (value, destroy) => share(MyRc, 'strong', settle(heap.allocate(value, destroy), 0)),
  newUninit: (destroy) => share(MyRc, 'strong', settle(heap.allocateUninit(destroy), 0)),

  newCyclic(build, destroy) {
    const home = settle(heap.allocateUninit(destroy), 0)
    using scaffold = implicitWeak(home)
    {
      using lent = scaffold.clone()
      heap.initialise(home, build(lent))
    }
    spend(scaffold)
    return share(MyRc, 'strong', home)
  },

  downgrade: (rc) => share(MyWeak, 'weak', homeOf(rc)),
  strongCount: (rc) => homeOf(rc).strong,
  weakCount: (rc) => homeOf(rc).weak - 1,
  ptrEq: (a, b) => homeOf(b).address === homeOf(a).address,
  getMutUnchecked: pen,

  getMut(rc) {
    return this.strongCount(rc) + this.weakCount(rc) === 1 ? pen(rc) : undefined
  },

  tryUnwrap(rc) {
    const ok = filledHomeOf(rc).strong === 1
    return { ok, rc, value: ok ? evict(spend(rc)) : undefined }
  },

  intoInner(rc) {
    return filledHomeOf(rc).strong === 1 ? evict(spend(rc)) : void rc.drop()
  },

  unwrapOrClone(rc, clone) {
    const { strong, value } = filledHomeOf(rc)
    if (strong === 1) return this.intoInner(rc)
    const { destroy } = homeOf(rc)
    const unclaimed = []
    using _sweep = {
      [Symbol.dispose]: () => unclaimed.forEach((it) => this.new(it, destroy).drop()),
    }
    {
      using _spent = rc
      unclaimed.push(whileBusy(rc, () => clone(value)))
    }
    return unclaimed.pop()
  },

  makeMut(rc, clone) {
    const old = filledHomeOf(rc)
    if (old.strong + old.weak === 2) return pen(rc)
    const isShared = old.strong > 1
    whileBusy(rc, () => {
      // The new block comes before the copy, and goes again if there is none.
      const home = settle(heap.allocateUninit(old.destroy), 0)
      using scaffold = implicitWeak(home)
      heap.initialise(home, isShared ? clone(old.value) : evict(old))
      spend(scaffold)
      home.strong = 1
      heap.handleEnded(rc)
      heap.handleBegan(rc, home, 'strong')
      claims.get(rc).start = heap.pointerInto(home, 0)
      if (isShared) issue(MyRc, 'strong', old).drop()
    })
    return pen(rc)
  },

  assumeInit: (rc) => filledHomeOf(rc) && rc.move(),
  asPtr: (rc) => heap.pointerInto(homeOf(rc), heap.HEADER_SIZE),

  intoRaw(rc) {
    const pointer = this.asPtr(rc)
    spend(rc)
    return pointer
  },

  fromRaw: (pointer) => issue(MyRc, 'strong', behind(pointer)),

  incrementStrongCount(pointer) {
    this.intoRaw(share(MyRc, 'strong', behind(pointer)))
  },

  decrementStrongCount(pointer) {
    if (behind(pointer).strong === 1) demandHaste(behind(pointer))
    this.fromRaw(pointer).drop()
  },
})

const setDebugAssertions = (on) => [settings.paranoid, (settings.paranoid = on)][0]

// The collectors leave no notes, and keep blocks with real handles.

function strikeOff(home) {
  family.disown(home)
  census.delete(home)
}

/** Returns the number of zombies. */
function massacre(homes, thrown) {
  const pins = homes.map((home) => share(MyRc, 'strong', home))
  for (const home of homes) {
    strikeOff(home)
    morgue.set(home, [heap.moveOut(home)])
  }
  for (const home of homes.toReversed()) {
    heap.initialise(home, morgue.get(home).pop())
    try {
      heap.dropInPlace(home)
    } catch (error) {
      thrown.push(error)
    }
  }
  const zombies = homes.filter(({ strong }) => strong !== 1).length
  pins.forEach((pin) => pin.drop())
  return zombies
}

const family = (() => {
  /** One entry for each link. A link whose owner has left this table no longer counts. */
  const parents = new WeakMap()
  const parentsOf = (home) => parents.get(home).filter((parent) => parents.has(parent))
  let cases

  function orphansAround(home) {
    const met = new Set()
    for (const stack = [home]; stack.length > 0;) {
      const next = stack.pop()
      if (met.has(next)) continue
      met.add(next)
      stack.push(...parentsOf(next))
    }
    const isUnowned = (it) => !witnesses.has(it) && it.strong <= parentsOf(it).length
    return [...met].every(isUnowned) ? [...met] : []
  }

  return {
    disown: (home) => parents.delete(home),
    add(parent, child) {
      for (const home of [parent, child]) if (!parents.has(home)) parents.set(home, [])
      parents.get(child).push(parent)
    },
    remove(parent, child) {
      const at = parents.get(child)?.indexOf(parent) ?? -1
      if (at < 0) throw new Refusal('not-adopted')
      parents.get(child).splice(at, 1)
    },
    inquire(home) {
      if (!parents.has(home)) return
      if (cases) return void cases.push(home)
      const thrown = []
      for (cases = [home]; cases.length > 0;) {
        const next = cases.pop()
        if (parents.has(next)) massacre(orphansAround(next), thrown)
      }
      cases = undefined
      library.throwAll(thrown)
    },
  }
})()

function adopt(owner, owned) {
  const [parent, child] = [owner, owned].map(filledHomeOf)
  demandHaste(parent)
  family.add(parent, child)
}

function unadopt(owner, owned) {
  const homes = [owner, owned].map(homeOf)
  if (!homes.some((home) => morgue.has(home))) family.remove(...homes)
}

const census = new Set()
/** The blocks that are pinned while the traces run, each with its pin. */
const witnesses = new Map()

function traced(value, destroy) {
  demandHaste({ hasValue: true, value, destroy })
  const rc = MyRc.new(value, destroy)
  census.add(homeOf(rc))
  return rc
}

/** It lets go before it counts, and asks then who is still in the census. */
function unreachable(thrown) {
  const said = new Map([...census].map((home) => [home, []]))
  for (const home of census) witnesses.set(home, share(MyRc, 'strong', home))
  try {
    for (const [home, handles] of said) home.value.trace((handle) => handles.push(handle))
  } finally {
    for (const [home, pin] of witnesses) {
      witnesses.delete(home)
      try {
        pin.drop()
      } catch (error) {
        thrown.push(error)
      }
    }
  }
  const homes = [...said.keys()].filter((home) => census.has(home))
  const usable = (home) => said.get(home).filter((it) => claims.get(it).state === 'open')

  // Trial deletion, on a copy of the counts.
  const left = new Map(homes.map((home) => [home, home.strong]))
  for (const home of [...new Set(homes.flatMap(usable))].map(homeOf)) {
    if (left.has(home)) left.set(home, left.get(home) - 1)
  }
  for (const stack = homes.filter((home) => left.get(home) > 0); stack.length > 0;) {
    const home = stack.pop()
    if (left.delete(home)) stack.push(...usable(home).map(homeOf))
  }
  return [...left.keys()]
}

function collectCycles() {
  if (settings.sweeping) return { collected: 0, zombies: 0 }
  settings.sweeping = true
  try {
    const thrown = []
    const garbage = unreachable(thrown)
    const zombies = massacre(garbage, thrown)
    library.throwAll(thrown)
    return { collected: garbage.length, zombies }
  } finally {
    settings.sweeping = false
  }
}

export { adopt, collectCycles, MyRc, MyWeak, setDebugAssertions, traced, unadopt }
