// A second answer to the cache's brief, with no MyRc. The cache is the one owner of
// every value, and a pin only asks it to wait.
import { RcError, type Shared, throwAll } from 'reinventing-rc'

export interface Loader<K, T> {
  load(key: K): T
  unload(value: T): void
}

export interface Pin<T> extends Disposable {
  readonly value: Shared<T>
  clone(): Pin<T>
}

interface Row<K, T> {
  key: K
  value: T
  pins: number
  lastGet: number
  isStale: boolean
}

export class BoundedCache<K, T> {
  /** Every loaded value, stale or not. */
  readonly #rows = new Set<Row<K, T>>()
  readonly #current = new Map<K, Row<K, T>>()
  readonly #loader: Loader<K, T>
  readonly #capacity: number
  #clock = 0
  #isDisposed = false

  constructor(loader: Loader<K, T>, capacity: number) {
    this.#loader = loader
    this.#capacity = capacity
  }

  get(key: K): Pin<T> | undefined {
    if (this.#isDisposed) throw consumed('cache')
    let row = this.#current.get(key)
    if (!row) {
      if (this.#rows.size === this.#capacity) {
        const idle = [...this.#rows].filter(({ pins }) => pins === 0)
        const [oldest] = idle.sort((a, b) => a.lastGet - b.lastGet)
        if (!oldest) return undefined
        this.invalidate(oldest.key)
      }
      row = { key, value: this.#loader.load(key), pins: 0, lastGet: 0, isStale: false }
      this.#rows.add(row)
      this.#current.set(key, row)
    }
    row.lastGet = ++this.#clock
    return this.#pin(row)
  }

  invalidate(key: K): void {
    const row = this.#current.get(key)
    if (!row) return
    this.#current.delete(key)
    row.isStale = true
    this.#unloadIfDue(row)
  }

  [Symbol.dispose](): void {
    this.#isDisposed = true
    const errors: unknown[] = []
    for (const key of this.#current.keys()) {
      try {
        this.invalidate(key)
      } catch (error) {
        errors.push(error)
      }
    }
    throwAll(errors)
  }

  #pin(row: Row<K, T>): Pin<T> {
    let isHeld = true
    const held = (): Row<K, T> => {
      if (!isHeld) throw consumed('pin')
      return row
    }
    row.pins += 1
    return {
      get value() {
        return held().value as Shared<T>
      },
      clone: () => this.#pin(held()),
      [Symbol.dispose]: () => {
        if (!isHeld) return
        isHeld = false
        row.pins -= 1
        this.#unloadIfDue(row)
      },
    }
  }

  #unloadIfDue(row: Row<K, T>): void {
    if (row.pins > 0 || !row.isStale) return
    this.#rows.delete(row)
    this.#loader.unload(row.value)
  }
}

function consumed(what: string): RcError {
  return new RcError('consumed-handle', `This ${what} was already disposed of.`)
}
