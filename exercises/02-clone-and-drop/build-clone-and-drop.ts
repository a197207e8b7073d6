// Build clone and drop
// Write MyRc.clone, MyRc.move, MyRc.drop and MyRc[Symbol.dispose], marked below.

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
    const block = allocate(value, destroy)
    // I2: the value lives while strong is above 0, and the handle below is the 1.
    block.strong = 1
    return new MyRc(block)
  }

  /** The value, read-only: other owners may be looking at it too. */
  get value(): Shared<T> {
    return this.#live().value as Shared<T>
  }

  /** Another owner of the same value. The value is not copied. */
  clone(): MyRc<T> {
    // TODO
    throw new Error('TODO: write MyRc.clone')
  }

  /** Consumes this handle and passes its share to a new one. No count changes. */
  move(): MyRc<T> {
    // TODO
    throw new Error('TODO: write MyRc.move')
  }

  /** Gives up this handle's share. The last one destroys the value. */
  drop(): void {
    // TODO
    throw new Error('TODO: write MyRc.drop')
  }

  /** What `using` calls. It drops the handle, unless that is already consumed. */
  [Symbol.dispose](): void {
    // TODO
    throw new Error('TODO: write MyRc[Symbol.dispose]')
  }

  /** How many strong handles the block has. */
  static strongCount<T>(rc: MyRc<T>): number {
    return rc.#live().strong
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

function consumedHandle(): RcError {
  return new RcError(
    'consumed-handle',
    'This handle was already dropped or moved. Clone it first to use it in two places.',
  )
}
