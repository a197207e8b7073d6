// What each operation does. Mirrors rust/machine.rs, and operations.ts describes them.
import type { RawPointer, RcMut } from 'reinventing-rc'
import type { Operation } from './operations.ts'
import type { Strong, Value, Weak, World } from './value.ts'

/** Thrown, with nothing changed, if a pool that the operation needs is empty. */
export const EMPTY_POOL = new Error('There is no handle to choose.')

export interface Machine<Name extends string = Operation> {
  operations: Record<Name, (a: number, b: number) => unknown>
  /** Takes over the handles that destructors have kept. */
  collect(): void
  /** The handles whose counts `show` gives. */
  handles(): object[]
  show(): string
}

export function at<T>(pool: T[], operand: number): T {
  if (pool.length === 0) throw EMPTY_POOL
  return pool[operand % pool.length]!
}

export function take<T>(pool: T[], operand: number): T {
  if (pool.length === 0) throw EMPTY_POOL
  return pool.splice(operand % pool.length, 1)[0]!
}

export function createMachine(world: World): Machine {
  const { MyRc, MyWeak } = world.implementation
  const strong: Strong[] = []
  const weak: Weak[] = []
  const raw: RawPointer<Value>[] = []
  const weakRaw: ReturnType<Weak['intoRaw']>[] = []
  const uninit: Strong[] = []
  const uninitWeak: Weak[] = []

  const valueAt = (a: number): Value => at(strong, a).value
  const clone = (value: Value): Value => value.clone()

  /** Says the counts that the call is about to decide on. */
  function announced(rc: Strong): Strong {
    world.say(`at ${world.counts(rc)}`)
    return rc
  }

  function wrap(a: number, watch: boolean): void {
    const child = take(strong, a)
    const parent = MyRc.new(world.newValue(), world.destroy)
    if (watch) child.value.weak.push(MyRc.downgrade(parent))
    parent.value.strong.push(child)
    strong.push(parent)
  }

  /** Deals with a value that came out of its block: it gets a new one, or is destroyed. */
  function receive(value: Value | undefined, b: number): void {
    if (!value) return world.say('refused')
    world.say(`got #${value.id}`)
    if (b % 2 === 1) strong.push(MyRc.new(value, world.destroy))
    else value.destroy()
  }

  function write(access: RcMut<Value> | undefined, b: number): void {
    if (!access) return world.say('refused')
    using guard = access
    world.say(`${['edit', 'set', 'replace'][b % 3]} #${guard.value.id}`)
    if (b % 3 === 0) guard.value.edit()
    else if (b % 3 === 1) guard.set(world.newValue())
    else receive(guard.replace(world.newValue()), b)
  }

  function newCyclic(a: number, b: number, panics: boolean): void {
    const build = (lent: Weak): Value => {
      world.tryUpgrade(lent)?.drop()
      if (a % 2 === 1) weak.push(lent.clone())
      const value = world.newValue()
      if (b % 2 === 1) value.weak.push(lent.clone())
      try {
        if (panics) world.panicOnce('builder')
      } catch (panic) {
        // Rust destroys a local variable as it unwinds.
        value.destroy()
        throw panic
      }
      return value
    }
    strong.push(MyRc.newCyclic(build, world.destroy))
  }

  const operations: Machine['operations'] = {
    new: () => strong.push(MyRc.new(world.newValue(), world.destroy)),
    ptrEq: (a, b) => world.say(MyRc.ptrEq(at(strong, a), at(strong, b))),
    clone: (a) => strong.push(at(strong, a).clone()),
    drop: (a) => take(strong, a).drop(),
    dispose: (a) => take(strong, a)[Symbol.dispose](),
    move: (a) => strong.push(take(strong, a).move()),
    link: (a, b) => valueAt(a).strong.push(at(strong, b).clone()),
    unlink: (a, b) => strong.push(take(valueAt(a).strong, b)),
    wrap: (a) => wrap(a, false),
    wrapAndWatch: (a) => wrap(a, true),

    downgrade: (a) => weak.push(MyRc.downgrade(at(strong, a))),
    upgrade(a) {
      const rc = world.tryUpgrade(at(weak, a))
      if (rc) strong.push(rc)
    },
    weakNew: () => weak.push(MyWeak.new()),
    weakClone: (a) => weak.push(at(weak, a).clone()),
    weakDrop: (a) => take(weak, a).drop(),
    weakDispose: (a) => take(weak, a)[Symbol.dispose](),
    weakMove: (a) => weak.push(take(weak, a).move()),
    weakPtrEq: (a, b) => world.say(at(weak, a).ptrEq(at(weak, b))),
    weakLink: (a, b) => valueAt(a).weak.push(take(weak, b)),
    weakUnlink: (a, b) => weak.push(take(valueAt(a).weak, b)),
    armDropKeeps: (a) => (valueAt(a).dropKeeps = true),
    armDropPanics: (a) => (valueAt(a).dropPanics = true),
    armClonePanics: (a) => (valueAt(a).clonePanics = true),
    armCloneSheds(a) {
      valueAt(a).strong.push(at(strong, a).clone())
      valueAt(a).cloneSheds = true
    },

    getMut: (a, b) => write(MyRc.getMut(announced(at(strong, a))), b),
    makeMut: (a, b) => write(MyRc.makeMut(announced(at(strong, a)), clone), b),
    tryUnwrap(a, b) {
      const result = MyRc.tryUnwrap(announced(take(strong, a)))
      if (!result.ok) strong.push(result.rc)
      receive(result.ok ? result.value : undefined, b)
    },
    intoInner: (a, b) => receive(MyRc.intoInner(announced(take(strong, a))), b),
    unwrapOrClone(a, b) {
      const rc = announced(take(strong, a))
      // If the drop after the clone panicked, Rust would leak the copy.
      world.mayPanic = !rc.value.cloneSheds
      receive(MyRc.unwrapOrClone(rc, clone), b)
    },

    newCyclic: (a, b) => newCyclic(a, b, false),
    newCyclicPanics: (a, b) => newCyclic(a, b, true),

    intoRaw: (a) => raw.push(MyRc.intoRaw(take(strong, a))),
    fromRaw: (a) => strong.push(MyRc.fromRaw(take(raw, a))),
    asPtr: (a, b) => world.say(MyRc.asPtr(at(strong, a)) === at(raw, b)),
    increment(a) {
      MyRc.incrementStrongCount(at(raw, a))
      raw.push(at(raw, a))
    },
    decrement: (a) => MyRc.decrementStrongCount(take(raw, a)),
    weakIntoRaw: (a) => weakRaw.push(take(weak, a).intoRaw()),
    weakFromRaw: (a) => weak.push(MyWeak.fromRaw(take(weakRaw, a))),
    weakAsPtr: (a, b) => world.say(at(weak, a).asPtr() === MyRc.asPtr(at(strong, b))),

    newUninit: () => uninit.push(MyRc.newUninit(world.destroy)),
    uninitClone: (a) => uninit.push(at(uninit, a).clone()),
    uninitDrop: (a) => take(uninit, a).drop(),
    uninitDowngrade: (a) => uninitWeak.push(MyRc.downgrade(at(uninit, a))),
    uninitUpgrade(a) {
      const rc = at(uninitWeak, a).upgrade()
      world.say(rc !== undefined)
      if (rc) uninit.push(rc)
    },
    uninitWeakDrop: (a) => take(uninitWeak, a).drop(),
    assumeInit(a) {
      const rc = take(uninit, a)
      const guard = MyRc.getMut(rc)
      guard?.set(world.newValue())
      guard?.drop()
      world.say(guard !== undefined)
      if (guard) strong.push(MyRc.assumeInit(rc))
      else uninit.push(rc)
    },
  }

  const show = (): string =>
    [
      ...strong.map((rc) => world.showStrong(rc)),
      ...weak.map((handle) => world.showWeak(handle)),
      ...uninit.map((rc) => `?=${world.counts(rc)}`),
      ...uninitWeak.map((handle) => world.showWeak(handle)),
    ].join(' ')

  return {
    operations,
    collect: () => void strong.push(...world.kept.splice(0)),
    handles: () => [...strong, ...weak, ...uninit, ...uninitWeak],
    show,
  }
}
