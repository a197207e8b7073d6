import { type Destructor, RcError, type Shared, throwAll } from 'reinventing-rc'
import {
  allocate,
  allocateUninit,
  type Block,
  blockAt,
  dropInPlace,
  dropInPlaceAsync,
  free,
  handleBegan,
  handleEnded,
  HEADER_SIZE,
  initialise,
  moveOut,
  note,
  pointerInto,
  type RawPointer,
} from 'reinventing-rc/heap'

/** What `tryUnwrap` gives: the value, or the handle back. */
export type Unwrapped<T> = { ok: true; value: T } | { ok: false; rc: MyRc<T> }

/** For the collectors: the block of a handle that is neither consumed nor locked. */
export let blockBehind: (rc: MyRc<unknown>) => Block<unknown>

/** A strong handle: one of the owners of a value. */
export class MyRc<T> {
  /** `undefined` once this handle is consumed. */
  #block: Block<T> | undefined
  /** What has this handle locked: a guard, or the user's `clone` function. */
  #guard: RcMut<T> | 'lent' | undefined

  static {
    // Only code inside the class can reach a private member.
    blockBehind = (rc) => rc.#live()
  }

  /** Wraps a unit of the strong count that the caller has already taken. */
  constructor(block: Block<T>) {
    this.#block = block
    handleBegan(this, block, 'strong')
  }

  /** Moves `value` into a new block, and returns its first owner. */
  static new<T>(value: T, destroy?: Destructor<T>): MyRc<T> {
    return new MyRc(newBlock(value, destroy))
  }

  /**
   * Like `new`, for a value that needs a weak handle to its own block. `build` is only
   * lent that handle: it must clone it to keep it.
   */
  static newCyclic<T>(build: (weak: MyWeak<T>) => T, destroy?: Destructor<T>): MyRc<T> {
    // I2, I7: strong stays 0 while there is no value, so nothing can upgrade.
    const block = allocateUninit(destroy)
    // I4: the implicit weak, and a unit for the handle that we lend.
    block.weak = 2
    using weak = new MyWeak(block)
    try {
      initialise(block, build(weak))
    } catch (error) {
      // I4: no strong handle will ever exist to give up the implicit weak.
      releaseWeak(block)
      throw error
    }
    block.strong = 1
    return new MyRc(block)
  }

  /** The value, read-only: other owners may be looking at it too. */
  get value(): Shared<T> {
    return written(this.#live()).value as Shared<T>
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
    // Asked first, so that a refusal leaves this handle as it was.
    if (needsAsyncRelease(this.#live())) throw needsAsyncDrop(this)
    releaseStrong(this.#take())
  }

  /** What `using` calls. It drops the handle, unless that is already consumed. */
  [Symbol.dispose](): void {
    // The scope is ending either way, so a forgotten guard must not stop the drop.
    if (this.#guard !== 'lent') this.#guard?.drop()
    if (this.#block) this.drop()
  }

  /** `drop`, but the promise of the last one waits for the value's destructor. */
  async dropAsync(): Promise<void> {
    await releaseStrongAsync(this.#take())
  }

  /** What `await using` calls. */
  async [Symbol.asyncDispose](): Promise<void> {
    if (this.#guard !== 'lent') this.#guard?.drop()
    if (this.#block) await this.dropAsync()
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
    if (written(rc.#live()).strong > 1) return { ok: false, rc }
    return { ok: true, value: takeValue(rc.#take()) }
  }

  /** Consumes `rc`. If it was the last owner, returns the value undestroyed. */
  static intoInner<T>(rc: MyRc<T>): T | undefined {
    const result = MyRc.tryUnwrap(rc)
    if (result.ok) return result.value
    rc.drop()
    return undefined
  }

  /** Write access to the value. If need be, `rc` first gets a block of its own. */
  static makeMut<T>(rc: MyRc<T>, clone: (value: T) => T): RcMut<T> {
    const old = written(rc.#live())
    if (old.strong > 1) {
      rc.#lend((value) => {
        // The copy comes first, so that nothing has changed if `clone` throws.
        rc.#moveTo(newBlock(clone(value), old.destroy))
        // `clone` may have dropped the other owners, and then this is a last drop.
        if (needsAsyncRelease(old)) throw needsAsyncDrop(new MyRc(old))
        releaseStrong(old)
      })
    } else if (old.weak > 1) {
      // I6: nobody else owns the value, so it can move. The weak handles stay behind.
      rc.#moveTo(newBlock(takeValue(old), old.destroy))
    }
    return rc.#lock()
  }

  /** Consumes `rc`. Returns the value if it was the last owner, or else a copy. */
  static unwrapOrClone<T>(rc: MyRc<T>, clone: (value: T) => T): T {
    const result = MyRc.tryUnwrap(rc)
    if (result.ok) return result.value
    const { destroy } = rc.#live()
    let copy: { value: T } | undefined
    try {
      // `clone` may drop the other owners, and then this drop runs the destructor.
      // If both throw, `using` keeps both errors, where a `finally` would lose one.
      using spent = rc
      copy = { value: spent.#lend(clone) }
      return copy.value
    } catch (error) {
      // The caller gets no copy, so it is ours to destroy.
      using _copy = copy && MyRc.new(copy.value, destroy)
      throw error
    }
  }

  /** The value's address. It owns nothing, and is good only while the value lives. */
  static asPtr<T>(rc: MyRc<T>): RawPointer<T> {
    return pointerInto(rc.#live(), HEADER_SIZE)
  }

  /** Consumes `rc` and keeps its unit of the count, for `fromRaw` to take back. */
  static intoRaw<T>(rc: MyRc<T>): RawPointer<T> {
    // I2: the count stays as it is, so the value lives on with no handle.
    return pointerInto(rc.#take(), HEADER_SIZE)
  }

  /** Makes a handle of a unit that `intoRaw` or `incrementStrongCount` left behind. */
  static fromRaw<T>(pointer: RawPointer<T>): MyRc<T> {
    return new MyRc(blockOf(pointer))
  }

  /** A `clone` for code that has only the pointer. */
  static incrementStrongCount<T>(pointer: RawPointer<T>): void {
    const block = blockOf(pointer)
    block.strong = increment(block.strong)
  }

  /** A `drop` for code that has only the pointer. */
  static decrementStrongCount<T>(pointer: RawPointer<T>): void {
    const block = blockOf(pointer)
    if (needsAsyncRelease(block)) throw needsAsyncDrop()
    releaseStrong(block)
  }

  /** A block with no value yet. A guard's `set` writes one. */
  static newUninit<T>(destroy?: Destructor<T>): MyRc<T> {
    const block = allocateUninit(destroy)
    // This bends I2: strong is above 0 with no value, so each read asks `written`.
    block.strong = 1
    block.weak = 1
    return new MyRc(block)
  }

  /** Consumes `rc` and returns a new handle, if the value has been written. */
  static assumeInit<T>(rc: MyRc<T>): MyRc<T> {
    written(rc.#live())
    return rc.move()
  }

  /** `getMut` without the check. Keeping I6 is up to the caller. */
  static getMutUnchecked<T>(rc: MyRc<T>): RcMut<T> {
    return rc.#lock()
  }

  /** Runs the user's code on the value, with this handle locked against it. */
  #lend<R>(use: (value: T) => R): R {
    const { value } = this.#live()
    this.#guard = 'lent'
    try {
      return use(value)
    } finally {
      this.#guard = undefined
    }
  }

  /** Points this handle at another block. Both counts are the caller's to deal with. */
  #moveTo(block: Block<T>): void {
    handleEnded(this)
    this.#block = block
    handleBegan(this, block, 'strong')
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
    if (this.#block === undefined) throw consumedHandle()
    // I6: only this handle could make a second one, so the writer stays alone.
    if (this.#guard !== undefined) throw lockedHandle()
    return this.#block
  }

  /** Consumes this handle. Its unit of the count is now the caller's to deal with. */
  #take(): Block<T> {
    const block = this.#live()
    this.#block = undefined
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
    // I7: at 0 the value is gone for good, or newCyclic has yet to build it.
    if (!block || block.strong === 0) return undefined
    // This bends I7: a dead value's block may still have owners.
    if (isDead(block)) return undefined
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
    return written(this.#live()).value
  }

  /** Puts `value` in the block, and destroys the old one if there was one. */
  set(value: T): void {
    const block = this.#live()
    // I2: a zombie has no value either, and must not be given one.
    if (isDead(block)) throw deadValue()
    if (!block.hasValue) return initialise(block, value)
    // I2: a value that stays in the block must not be destroyed.
    if (Object.is(block.value, value)) return
    if (hasOnlyAsyncDestructor(block)) throw needsAsyncDrop()

    // I2: the new value goes in first. The old one's destructor may throw, or look.
    const old = this.replace(value)
    const { destroy } = block
    if (destroy) destroy(old)
    else (old as Partial<Disposable> | undefined)?.[Symbol.dispose]?.()
  }

  /** Puts `value` in the block, and returns the old one undestroyed. */
  replace(value: T): T {
    const block = written(this.#live())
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

/** The block of the value at `pointer`, or an `RcError` if the pointer is stale. */
function blockOf<T>(pointer: RawPointer<T>): Block<T> {
  // The header lies just before the value.
  const block = blockAt(pointer, -HEADER_SIZE)
  // I7: as in upgrade, a count that has reached 0 must not rise again.
  if (block && block.strong > 0) return block
  throw new RcError(
    'stale-pointer',
    'The value at this pointer is gone. It was destroyed, or moved out of its block.',
  )
}

/** `block`, or an `RcError` if it has no value to give. Every read goes through this. */
export function written<T>(block: Block<T>): Block<T> {
  // This bends I2: strong is above 0, and yet the value is out of reach for good.
  if (isDead(block)) throw deadValue()
  if (block.hasValue) return block
  throw new RcError(
    'uninitialised',
    "This block has no value yet. Write one with a guard's set before you read it.",
  )
}

/** A block at 1/1, for a strong handle that the caller is about to make. */
function newBlock<T>(value: T, destroy: Destructor<T> | undefined): Block<T> {
  const block = allocate(value, destroy)
  // I2: the value lives while strong is above 0, and the first handle is the 1.
  block.strong = 1
  // I4: the implicit weak, which all strong handles own together.
  block.weak = 1
  return block
}

// #region hook
/** A block has lost an owner and still has others, or its value's life is over. */
type BlockWatcher = (block: Block<unknown>, news: 'dropped' | 'ended') => void

const watchers: BlockWatcher[] = []

/** The one hook: each collector hears of each fall in a strong count. */
export function watchBlocks(collector: BlockWatcher): void {
  watchers.push(collector)
}

/** Takes 1 from the strong count, and says whether that was the last unit. */
function lowerStrong<T>(block: Block<T>): boolean {
  block.strong = decrement(block.strong)
  // I3: read now. A watcher may destroy a whole group, and free this block with it.
  const wasLast = block.strong === 0
  for (const watcher of watchers) watcher(block, wasLast ? 'ended' : 'dropped')
  return wasLast
}
// #endregion

// #region dead
/** The blocks whose value a collector has condemned. None ever leaves. */
const deadBlocks = new WeakSet<Block<unknown>>()

/** From now on reads are refused and upgrades fail. No destructor runs yet. */
export function markDead(block: Block<unknown>): void {
  deadBlocks.add(block)
  note(block, 'dead')
  for (const watcher of watchers) watcher(block, 'ended')
}

export function isDead(block: Block<unknown>): boolean {
  return deadBlocks.has(block)
}
// #endregion

/** Gives up one unit of the strong count. The last one destroys the value. */
export function releaseStrong<T>(block: Block<T>): void {
  if (debugAssertions) assertLastDrop(block)
  if (lowerStrong(block)) destroyOrQueue(block)
}

/** Destroys the value, if any, and gives up the implicit weak however that ends. */
function destroyValue<T>(block: Block<T>): void {
  try {
    // I7: strong is already 0, so the destructor cannot upgrade its way back.
    if (block.hasValue) dropInPlace(block)
  } finally {
    // I4: only now. The destructor may drop the last weak handle, and the block
    // must outlive it.
    releaseWeak(block)
  }
}

/** How many destructors may run one inside another. A deeper one waits its turn. */
const MAX_DEPTH = 128

/** How many are running now. */
let depth = 0

/** Blocks whose strong count is 0, and whose destructor has yet to run. */
const waiting: Block<unknown>[] = []

/** For a block whose strong count is 0: is this drop outermost, nested or too deep? */
function destroyOrQueue<T>(block: Block<T>): void {
  if (depth === 0) destroyAll(block)
  else if (depth < MAX_DEPTH) destroyNested(block)
  // I3: it keeps its implicit weak while it waits, so nothing can free it.
  else waiting.push(block)
}

/** `destroyValue`, counted in `depth` while it runs. */
function destroyNested<T>(block: Block<T>): void {
  depth += 1
  try {
    destroyValue(block)
  } finally {
    depth -= 1
  }
}

/** The outermost drop: destroys `first`, and then each block that had to wait. */
function destroyAll<T>(first: Block<T>): void {
  // Nearly every drop has no error and queues nothing, and so needs no list.
  try {
    destroyNested(first)
  } catch (error) {
    return destroyWaiting([error])
  }
  if (waiting.length > 0) destroyWaiting([])
}

/** Empties the queue, and then throws `errors` together with any new ones. */
function destroyWaiting(errors: unknown[]): void {
  // The loop also visits the blocks that are pushed while it runs.
  for (const block of waiting) {
    try {
      destroyNested(block)
    } catch (error) {
      // Nobody else would destroy the blocks that are still waiting.
      errors.push(error)
    }
  }
  waiting.length = 0
  throwAll(errors)
}

/** `releaseStrong`, waiting for the destructor. The count falls before it returns. */
async function releaseStrongAsync<T>(block: Block<T>): Promise<void> {
  if (debugAssertions) assertLastDrop(block)
  // I7: before any await, so that nothing can upgrade to a value that is closing.
  if (!lowerStrong(block)) return

  // An await resumes on an empty stack, so a long chain needs no queue.
  if (asyncDepth >= MAX_DEPTH) await undefined
  try {
    if (block.hasValue) await startDestructor(block)
  } finally {
    // I4: only now that the destructor has settled. Until then, any code may drop
    // the last weak handle.
    releaseWeak(block)
  }
}

/** How many async destructors are on the stack. Each leaves it at its first await. */
let asyncDepth = 0

/** `dropInPlaceAsync`, counted in `asyncDepth` until it returns its promise. */
function startDestructor<T>(block: Block<T>): Promise<void> {
  asyncDepth += 1
  const settled = dropInPlaceAsync(block)
  asyncDepth -= 1
  return settled
}

/** Whether giving up a unit of the strong count now would need a wait. */
function needsAsyncRelease<T>(block: Block<T>): boolean {
  return block.strong === 1 && hasOnlyAsyncDestructor(block)
}

/** Whether the block has a value that `dropInPlace` would leave open. */
function hasOnlyAsyncDestructor<T>(block: Block<T>): boolean {
  return block.hasValue && !block.destroy && isAsyncOnly(block.value)
}

/** Whether a value can dispose of itself only with a wait. */
export function isAsyncOnly(given: unknown): boolean {
  const value: object = Object(given)
  return Symbol.asyncDispose in value && !(Symbol.dispose in value)
}

/** Gives up the last unit of the strong count as a drop would, but keeps the value. */
function takeValue<T>(block: Block<T>): T {
  // I2, I7: from here on, weak handles fail to upgrade.
  lowerStrong(block)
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
export function increment(count: number): number {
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

function deadValue(): RcError {
  return new RcError(
    'dead-value',
    'This value is dead: it was collected as part of a cycle. Drop the handle.',
  )
}

function lockedHandle(): RcError {
  return new RcError(
    'locked-handle',
    'This handle is locked while its value is being changed. Drop the guard first.',
  )
}

/** `pending` is the handle that was refused, for a caller who has no other way to it. */
function needsAsyncDrop(pending?: AsyncDisposable): RcError {
  const error = new RcError(
    'needs-async-drop',
    'This value has only an async destructor. Use await using, dropAsync or replace.',
  )
  return Object.assign(error, { pending })
}

function consumedGuard(): RcError {
  return new RcError(
    'consumed-guard',
    'This guard was already dropped. Ask for a new one to write again.',
  )
}
