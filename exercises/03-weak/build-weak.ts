// Build weak handles
// Write the 10 bodies marked TODO below. The rest is done.

import { type Destructor, RcError, type Shared } from 'reinventing-rc'
import {
  allocate,
  type Block,
  dropInPlace,
  free,
  handleBegan,
  handleEnded,
} from 'reinventing-rc/heap'

/** A strong handle: one of the owners of a value. */
export class MyRc<T> {
  readonly #block: Block<T>
  #consumed = false

  /** Wraps a unit of the strong count that the caller has already taken. */
  constructor(block: Block<T>) {
    this.#block = block
    handleBegan(this, block, 'strong')
  }

  /** Moves `value` into a new block, and returns its first owner. */
  static new<T>(value: T, destroy?: Destructor<T>): MyRc<T> {
    // TODO
    throw new Error('TODO: write MyRc.new')
  }

  /** The value, read-only: other owners may be looking at it too. */
  get value(): Shared<T> {
    return this.#live().value as Shared<T>
  }

  /** Another owner of the same value. The value is not copied. */
  clone(): MyRc<T> {
    const block = this.#live()
    // I2: every handle is counted, or the value would die under one of them.
    block.strong += 1
    return new MyRc(block)
  }

  /** Consumes this handle and passes its share to a new one. No count changes. */
  move(): MyRc<T> {
    return new MyRc(this.#take())
  }

  /** Gives up this handle's share. The last one destroys the value. */
  drop(): void {
    // TODO
    throw new Error('TODO: write MyRc.drop')
  }

  /** What `using` calls. It drops the handle, unless that is already consumed. */
  [Symbol.dispose](): void {
    if (!this.#consumed) this.drop()
  }

  /** A weak handle to the same block. `rc` stays as it is. */
  static downgrade<T>(rc: MyRc<T>): MyWeak<T> {
    // TODO
    throw new Error('TODO: write MyRc.downgrade')
  }

  /** How many strong handles the block has. */
  static strongCount<T>(rc: MyRc<T>): number {
    return rc.#live().strong
  }

  /** How many weak handles the block has. */
  static weakCount<T>(rc: MyRc<T>): number {
    // TODO
    throw new Error('TODO: write MyRc.weakCount')
  }

  /** Whether both handles lead to the same block. The values are not compared. */
  static ptrEq<T>(a: MyRc<T>, b: MyRc<T>): boolean {
    return a.#live() === b.#live()
  }

  /** The block, if this handle still has a share in it. */
  #live(): Block<T> {
    // I3: a consumed handle is not counted, so its block may be gone.
    if (this.#consumed) throw consumedHandle()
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
    // TODO
    throw new Error('TODO: write MyWeak.new')
  }

  /** A new strong handle if the value is still alive. This handle stays as it is. */
  upgrade(): MyRc<T> | undefined {
    // TODO
    throw new Error('TODO: write MyWeak.upgrade')
  }

  /** Another weak handle to the same block. */
  clone(): MyWeak<T> {
    // TODO
    throw new Error('TODO: write MyWeak.clone')
  }

  /** Consumes this handle and passes its share to a new one. No count changes. */
  move(): MyWeak<T> {
    return new MyWeak(this.#take())
  }

  /** Gives up this handle's share. The last handle of either kind frees the block. */
  drop(): void {
    // TODO
    throw new Error('TODO: write MyWeak.drop')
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
    // TODO
    throw new Error('TODO: write MyWeak.weakCount')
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

/** Gives up one unit of the weak count. The last one frees the block. */
function releaseWeak<T>(block: Block<T>): void {
  // TODO
  throw new Error('TODO: write releaseWeak')
}

function consumedHandle(): RcError {
  return new RcError(
    'consumed-handle',
    'This handle was already dropped or moved. Clone it first to use it in two places.',
  )
}
