import { dropFields, MyRc, RcError, type Shared } from 'reinventing-rc'

export interface Loader<K, T> {
  load(key: K): T
  unload(value: T): void
}

export interface Pin<T> extends Disposable {
  readonly value: Shared<T>
  clone(): Pin<T>
}

export class BoundedCache<K, T> {
  /** In the order of their last `get`, oldest first (C3). */
  readonly #entries = new Map<K, MyRc<T>>()
  readonly #loader: Loader<K, T>
  /** How many more values may be loaded (C2). */
  #room: number
  #isDisposed = false

  constructor(loader: Loader<K, T>, capacity: number) {
    this.#loader = loader
    this.#room = capacity
  }

  get(key: K): Pin<T> | undefined {
    if (this.#isDisposed) {
      throw new RcError('consumed-handle', 'This cache was already disposed of.')
    }
    const entry = this.#entries.get(key) ?? this.#load(key)
    if (!entry) return undefined
    // A map keeps the order in which its keys were added.
    this.#entries.delete(key)
    this.#entries.set(key, entry)
    return entry.clone()
  }

  invalidate(key: K): void {
    const entry = this.#entries.get(key)
    // First, because the drop may call `unload`, and that may throw.
    this.#entries.delete(key)
    entry?.drop()
  }

  [Symbol.dispose](): void {
    this.#isDisposed = true
    const entries = [...this.#entries.values()]
    this.#entries.clear()
    dropFields(entries)
  }

  #load(key: K): MyRc<T> | undefined {
    if (this.#room === 0) this.#evict()
    if (this.#room === 0) return undefined
    const value = this.#loader.load(key)
    this.#room -= 1
    return MyRc.new(value, () => {
      this.#room += 1
      this.#loader.unload(value)
    })
  }

  #evict(): void {
    for (const [key, entry] of this.#entries) {
      // C1: the one handle is our own, so there is no pin.
      if (MyRc.strongCount(entry) === 1) return this.invalidate(key)
    }
  }
}
