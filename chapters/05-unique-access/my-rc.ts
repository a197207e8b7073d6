import { type Destructor, RcError, type Shared } from 'reinventing-rc'
import {
  allocate,
  type Block,
  dropInPlace,
  free,
  handleBegan,
  handleEnded,
  initialise,
  moveOut,
} from 'reinventing-rc/heap'

/** What `tryUnwrap` gives: the value, or the handle back. */
export type Unwrapped<T> = { ok: true; value: T } | { ok: false; rc: MyRc<T> }

/** A strong handle: one of the owners of a value. */
export class MyRc<T> {
  readonly #block: Block<T>
  #consumed = false
  /** Set while a guard has this handle locked. */
  #guard: RcMut<T> | undefined

  /** Wraps a unit of the strong count that the caller has already taken. */
  constructor(block: Block<T>) {
    this.#block = block
    handleBegan(this, block, 'strong')
  }

  /** Moves `value` into a new block, and returns its first owner. */
  static new<T>(value: T, destroy?: Destructor<T>): MyRc<T> {
    const block = allocate(value, destroy)
    // I2: the value lives while strong is above 0, and the handle below is the 1.
    block.strong = 1
    // I4: the implicit weak, which all strong handles own together.
    block.weak = 1
    return new MyRc(block)
  }

  /** The value, read-only: other owners may be looking at it too. */
  get value(): Shared<T> {
    return this.#live().value as Shared<T>
  }

  /** Another owner of the same value. The value is not copied. */
  clone(): MyRc<T> {
    const block = this.#live()
    // I2: every handle is counted, or the value would die under one of them.
    block.strong = increment(block.strong)
    return new MyRc(block)
  }

  /** Consumes this handle and passes its share to a new one. No count changes. */
  move(): MyRc<T> {
    return new MyRc(this.#take())
  }

  /** Gives up this handle's share. The last one destroys the value. */
  drop(): void {
    const block = this.#take()
    if (debugAssertions) assertLastDrop(block)
    block.strong = decrement(block.strong)
    if (block.strong > 0) return

    // I7: strong is already 0, so the destructor cannot upgrade its way back.
    dropInPlace(block)
    // I4: only now. The destructor may drop the last weak handle, and the block
    // must outlive it.
    releaseWeak(block)
  }

  /** What `using` calls. It drops the handle, unless that is already consumed. */
  [Symbol.dispose](): void {
    // The scope is ending either way, so a forgotten guard must not stop the drop.
    this.#guard?.drop()
    if (!this.#consumed) this.drop()
  }

  /** A weak handle to the same block. `rc` stays as it is. */
  static downgrade<T>(rc: MyRc<T>): MyWeak<T> {
    const block = rc.#live()
    // I3: this unit keeps the header readable for as long as the new handle lives.
    block.weak = increment(block.weak)
    return new MyWeak(block)
  }

  /** How many strong handles the block has. */
  static strongCount<T>(rc: MyRc<T>): number {
    return rc.#live().strong
  }

  /** How many weak handles the block has. */
  static weakCount<T>(rc: MyRc<T>): number {
    // I4: the implicit weak is no handle.
    return rc.#live().weak - 1
  }

  /** Whether both handles lead to the same block. The values are not compared. */
  static ptrEq<T>(a: MyRc<T>, b: MyRc<T>): boolean {
    return a.#live() === b.#live()
  }

  /** Write access to the value, or `undefined` if any other handle could see it. */
  static getMut<T>(rc: MyRc<T>): RcMut<T> | undefined {
    const block = rc.#live()
    // I6: a weak handle could upgrade while we write. I4: 1 means there is none.
    if (block.strong > 1 || block.weak > 1) return undefined
    return rc.#lock()
  }

  /**
   * Moves the value out if `rc` is its only owner, and consumes `rc`. No destructor
   * runs: the caller owns the value now. Otherwise, nothing changes.
   */
  static tryUnwrap<T>(rc: MyRc<T>): Unwrapped<T> {
    // Weak handles do not matter here: they will find the value gone.
    if (rc.#live().strong > 1) return { ok: false, rc }
    return { ok: true, value: takeValue(rc.#take()) }
  }

  /** Consumes `rc`. If it was the last owner, returns the value undestroyed. */
  static intoInner<T>(rc: MyRc<T>): T | undefined {
    const result = MyRc.tryUnwrap(rc)
    if (result.ok) return result.value
    rc.drop()
    return undefined
  }

  /** Makes a guard and keeps it in `#guard`, which locks this handle until its drop. */
  #lock(): RcMut<T> {
    this.#guard = new RcMut(this.#live(), () => {
      this.#guard = undefined
    })
    return this.#guard
  }

  /** The block, if this handle still has a share in it and is not locked. */
  #live(): Block<T> {
    // I3: a consumed handle is not counted, so its block may be gone.
    if (this.#consumed) throw consumedHandle()
    // I6: only this handle could make a second one, so the writer stays alone.
    if (this.#guard) throw lockedHandle()
    return this.#block
  }

  /** Consumes this handle. Its unit of the count is now the caller's to deal with. */
  #take(): Block<T> {
    const block = this.#live()
    this.#consumed = true
    handleEnded(this)
    return block
  }
}

/** A weak handle: it keeps the block, but not the value. */
export class MyWeak<T> {
  /** `undefined` for a handle from `MyWeak.new`. */
  readonly #block: Block<T> | undefined
  #consumed = false

  /** Wraps a unit of the weak count that the caller has already taken. */
  constructor(block: Block<T> | undefined) {
    this.#block = block
    handleBegan(this, block, 'weak')
  }

  /** A weak handle to nothing. It allocates no block and never upgrades. */
  static new<T>(): MyWeak<T> {
    return new MyWeak<T>(undefined)
  }

  /** A new strong handle if the value is still alive. This handle stays as it is. */
  upgrade(): MyRc<T> | undefined {
    const block = this.#live()
    // I7: once strong has reached 0, it stays there.
    if (!block || block.strong === 0) return undefined
    // I7: counted before anyone can use it.
    block.strong = increment(block.strong)
    return new MyRc(block)
  }

  /** Another weak handle to the same block. */
  clone(): MyWeak<T> {
    const block = this.#live()
    // I3: each weak handle has a unit of its own.
    if (block) block.weak = increment(block.weak)
    return new MyWeak(block)
  }

  /** Consumes this handle and passes its share to a new one. No count changes. */
  move(): MyWeak<T> {
    return new MyWeak(this.#take())
  }

  /** Gives up this handle's share. The last handle of either kind frees the block. */
  drop(): void {
    const block = this.#take()
    if (block) releaseWeak(block)
  }

  /** What `using` calls. It drops the handle, unless that is already consumed. */
  [Symbol.dispose](): void {
    if (!this.#consumed) this.drop()
  }

  /** How many strong handles the block has, or 0 if there is no block. */
  strongCount(): number {
    return this.#live()?.strong ?? 0
  }

  /** How many weak handles the block has, or 0 if there is no value. */
  weakCount(): number {
    const block = this.#live()
    // I4: only while strong is above 0 do we know that weak has the implicit unit.
    return block && block.strong > 0 ? block.weak - 1 : 0
  }

  /** Whether both handles lead to the same block, or both to none. */
  ptrEq(other: MyWeak<T>): boolean {
    return this.#live() === other.#live()
  }

  /** The block, if there is one. Throws if this handle is consumed. */
  #live(): Block<T> | undefined {
    if (this.#consumed) throw consumedHandle()
    return this.#block
  }

  /** Consumes this handle. Its unit of the count is now the caller's to deal with. */
  #take(): Block<T> | undefined {
    const block = this.#live()
    this.#consumed = true
    handleEnded(this)
    return block
  }
}

/** A guard: write access to a value, for as long as it keeps a handle locked. */
export class RcMut<T> {
  /** `undefined` once the guard is dropped. */
  #block: Block<T> | undefined
  /** Clears the `#guard` of the handle that this guard has locked. */
  readonly #unlock: () => void

  /** Takes no count: the locked handle's share keeps the value alive. */
  constructor(block: Block<T>, unlock: () => void) {
    this.#block = block
    this.#unlock = unlock
    handleBegan(this, block, 'borrowed')
  }

  /** The value, to change in place. */
  get value(): T {
    return this.#live().value
  }

  /** Destroys the old value, and puts `value` in its place. */
  set(value: T): void {
    const block = this.#live()
    // I2: a value that stays in the block must not be destroyed.
    if (Object.is(block.value, value)) return
    dropInPlace(block)
    initialise(block, value)
  }

  /** Puts `value` in the block, and returns the old one undestroyed. */
  replace(value: T): T {
    const block = this.#live()
    const old = moveOut(block)
    initialise(block, value)
    return old
  }

  /** Ends the write access, and unlocks the handle. */
  drop(): void {
    this.#live()
    this.#block = undefined
    handleEnded(this)
    this.#unlock()
  }

  /** What `using` calls. It drops the guard, unless that is already done. */
  [Symbol.dispose](): void {
    if (this.#block) this.drop()
  }

  /** The block. Throws `consumedGuard()` once this guard is dropped. */
  #live(): Block<T> {
    // I6: the handle is unlocked, and may have been cloned since.
    if (!this.#block) throw consumedGuard()
    return this.#block
  }
}

/** Gives up the last unit of the strong count as a drop would, but keeps the value. */
function takeValue<T>(block: Block<T>): T {
  // I2, I7: from here on, weak handles fail to upgrade.
  block.strong = decrement(block.strong)
  const value = moveOut(block)
  // I4: the value is gone, so the implicit weak goes too.
  releaseWeak(block)
  return value
}

/** Gives up one unit of the weak count. The last one frees the block. */
function releaseWeak<T>(block: Block<T>): void {
  block.weak = decrement(block.weak)
  // I5: by I4, weak cannot reach 0 before strong has.
  if (block.weak === 0) free(block)
}

/** `count + 1`, or an `RcError` if the count is full. */
function increment(count: number): number {
  // I1: past this, adding 1 to a number can leave it unchanged.
  if (count >= Number.MAX_SAFE_INTEGER) {
    throw new RcError('count-overflow', 'The count is full (I1). Are handles leaking?')
  }
  return count + 1
}

/** `count - 1`, or an `RcError` if the count is 0. */
function decrement(count: number): number {
  // I1: stopping at 0 in silence would hide the drop that was one too many.
  if (count <= 0) {
    throw new RcError('count-underflow', 'The count is 0 (I1). Was a handle uncounted?')
  }
  return count - 1
}

/** While this is set, a strong drop calls `assertLastDrop` first. */
let debugAssertions = false

/** Turns the checks of the last drop on or off. Returns the setting from before. */
export function setDebugAssertions(on: boolean): boolean {
  const before = debugAssertions
  debugAssertions = on
  return before
}

/** If this drop is the last, throws an `RcError` unless the header is fit for it. */
function assertLastDrop<T>(block: Block<T>): void {
  const { strong, weak } = block
  // Not `!== 1`: a count of 0 is one of the faults that we are looking for.
  if (strong > 1) return
  // I2: the handle being dropped is still counted. I4: so is the implicit weak.
  if (strong === 1 && weak >= 1) return
  throw new RcError(
    'assertion-failed',
    `The last drop needs strong = 1 and weak ≥ 1 (I2, I4), not ${strong}/${weak}.`,
  )
}

function consumedHandle(): RcError {
  return new RcError(
    'consumed-handle',
    'This handle was already dropped or moved. Clone it first to use it in two places.',
  )
}

function lockedHandle(): RcError {
  return new RcError(
    'locked-handle',
    'This handle is locked while its value is being changed. Drop the guard first.',
  )
}

function consumedGuard(): RcError {
  return new RcError(
    'consumed-guard',
    'This guard was already dropped. Ask for a new one to write again.',
  )
}
