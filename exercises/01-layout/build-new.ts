// Build `new`
// Write MyRc.new, MyRc.value, MyRc.strongCount and MyRc.ptrEq, marked below.

import type { Destructor, Shared } from 'reinventing-rc'
import { allocate, type Block, handleBegan } from 'reinventing-rc/heap'

/** A strong handle: one of the owners of a value. */
export class MyRc<T> {
  readonly #block: Block<T>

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
    // TODO
    throw new Error('TODO: write MyRc.value')
  }

  /** How many strong handles the block has. */
  static strongCount<T>(rc: MyRc<T>): number {
    // TODO
    throw new Error('TODO: write MyRc.strongCount')
  }

  /** Whether both handles lead to the same block. The values are not compared. */
  static ptrEq<T>(a: MyRc<T>, b: MyRc<T>): boolean {
    // TODO
    throw new Error('TODO: write MyRc.ptrEq')
  }
}
