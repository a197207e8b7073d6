// An interner
// Write Interner.intern, Interner[Symbol.dispose] and Interner.#remove, marked below.

import { type Destructor, MyRc, type MyWeak } from 'reinventing-rc'

/** Keeps one value for each key, for as long as somebody owns that value. */
export class Interner<K, T> {
  readonly #entries = new Map<K, MyWeak<T>>()
  readonly #create: (key: K) => T
  readonly #destroy: Destructor<T>

  /**
   * Keys are compared as in a `Map`. Both functions may throw, and may call the
   * interner.
   */
  constructor(create: (key: K) => T, destroy: Destructor<T>) {
    this.#create = create
    this.#destroy = destroy
  }

  /** How many entries the table has. */
  get size(): number {
    return this.#entries.size
  }

  /**
   * A handle to the living value for `key`, or else to a new one. The caller
   * owns the handle.
   */
  intern(key: K): MyRc<T> {
    // TODO
    throw new Error('TODO: write Interner.intern')
  }

  /**
   * Empties the table. Values that have owners live on, and are destroyed as
   * usual.
   */
  [Symbol.dispose](): void {
    // TODO
    throw new Error('TODO: write Interner[Symbol.dispose]')
  }

  /**
   * Takes the entry for `key` out of the table, if there is one, and lets go of
   * its block.
   */
  #remove(key: K): void {
    // TODO
    throw new Error('TODO: write Interner.#remove')
  }
}
