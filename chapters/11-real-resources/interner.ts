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
    const found = this.#entries.get(key)?.upgrade()
    if (found) return found

    const made = MyRc.new(this.#create(key), (value) => {
      // An entry that is alive belongs to some other block.
      if (this.#entries.get(key)?.strongCount() === 0) this.#remove(key)
      // Last, because it may throw or re-enter.
      this.#destroy(value)
    })
    // There may be a dead entry, and `set` would not drop it.
    this.#remove(key)
    this.#entries.set(key, MyRc.downgrade(made))
    return made
  }

  /**
   * Empties the table. Values that have owners live on, and are destroyed as
   * usual.
   */
  [Symbol.dispose](): void {
    for (const key of this.#entries.keys()) this.#remove(key)
  }

  /**
   * Takes the entry for `key` out of the table, if there is one, and lets go of
   * its block.
   */
  #remove(key: K): void {
    this.#entries.get(key)?.drop()
    this.#entries.delete(key)
  }
}
