// The value in every block: it holds handles, and says what it sees. Mirrors rust/value.rs.
import type { MyRc, MyWeak } from 'reinventing-rc'

export type Strong = MyRc<Value>
export type Weak = MyWeak<Value>

/** The library, or a snapshot, which has the part of this that its level needs. */
export interface Implementation {
  MyRc: typeof MyRc
  MyWeak: typeof MyWeak
}

/** Tells a panic that the script asked for from a fault in the implementation. */
export const PANIC = new Error('The script asked for this panic.')

/** What destructors and clones share with the interpreter. */
export class World {
  lastId = 0
  liveBlocks = 0
  readonly said: string[] = []
  /** Handles that destructors upgraded and kept. */
  readonly kept: Strong[] = []
  /** A step panics once at most: in Rust, a second panic while unwinding aborts the process. */
  mayPanic = false
  cloning = false

  constructor(
    readonly implementation: Implementation,
    readonly level: number,
    /** Given to each new block. Without it, values have a `[Symbol.dispose]`. */
    readonly destroy: ((value: Value) => void) | undefined,
  ) {}

  say(text: string | boolean): void {
    this.said.push(String(text))
  }

  newValue(): Value {
    return this.destroy ? new Value(this) : new DisposableValue(this)
  }

  panicOnce(place: string): void {
    if (!this.mayPanic) return
    this.mayPanic = false
    this.say(`${place} panics`)
    throw PANIC
  }

  counts(rc: Strong): string {
    const { MyRc } = this.implementation
    // Weak handles arrive in chapter 3.
    return `${MyRc.strongCount(rc)}${this.level < 3 ? '' : `/${MyRc.weakCount(rc)}`}`
  }

  showStrong(rc: Strong): string {
    return `#${rc.value.id}=${this.counts(rc)}`
  }

  showWeak(weak: Weak): string {
    return `~${weak.strongCount()}/${weak.weakCount()}`
  }

  showBlocks(): string {
    return ` [${this.liveBlocks} live]`
  }

  /** Says what `weak` counts, and what it upgrades to. */
  tryUpgrade(weak: Weak): Strong | undefined {
    const before = this.showWeak(weak)
    const rc = weak.upgrade()
    this.say(`${before} gives ${rc ? this.showStrong(rc) : 'none'}`)
    return rc
  }
}

export class Value {
  id: number
  readonly strong: Strong[] = []
  readonly weak: Weak[] = []
  dropKeeps = false
  dropPanics = false
  cloneSheds = false
  clonePanics = false
  readonly #world: World

  constructor(world: World) {
    this.#world = world
    this.id = ++world.lastId
  }

  edit(): void {
    this.id = ++this.#world.lastId
  }

  destroy(): void {
    const world = this.#world
    try {
      // `make_mut` may allocate before it clones or after: std promises neither.
      world.say(`destroy #${this.id}${world.cloning ? '' : world.showBlocks()}`)
      this.#lookAround(this.dropKeeps)
      if (this.dropPanics) world.panicOnce('destructor')
    } finally {
      dropAll([...this.strong, ...this.weak])
    }
  }

  clone(): Value {
    const world = this.#world
    world.cloning = true
    try {
      world.say(`clone #${this.id}`)
      this.#lookAround(false)
      if (this.clonePanics) {
        this.clonePanics = false
        world.panicOnce('clone')
      }
      if (this.cloneSheds) dropAll(this.strong.splice(0))
      const copy = world.newValue()
      copy.strong.push(...this.strong.map((rc) => rc.clone()))
      copy.weak.push(...this.weak.map((weak) => weak.clone()))
      world.say(`copy #${copy.id}`)
      return copy
    } finally {
      world.cloning = false
    }
  }

  #lookAround(keep: boolean): void {
    const world = this.#world
    for (const rc of this.strong) world.say(`holds ${world.showStrong(rc)}`)
    for (const weak of this.weak) {
      const rc = world.tryUpgrade(weak)
      if (rc && keep) {
        world.say('kept')
        world.kept.push(rc)
      } else rc?.drop()
    }
  }
}

class DisposableValue extends Value {
  [Symbol.dispose](): void {
    this.destroy()
  }
}

/** Rust's drop glue: in order, and on past a panic. */
function dropAll([first, ...rest]: (Strong | Weak)[]): void {
  if (!first) return
  try {
    first.drop()
  } finally {
    dropAll(rest)
  }
}
