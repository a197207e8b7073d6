// A cache with races
// Write the 3 bodies marked TODO below. The rest is done.

import { MyRc, type MyWeak } from 'reinventing-rc'

/**
 * What a cache's handles hold: a resource, from the first request for it until
 * it has closed.
 */
export class Cached<T extends AsyncDisposable> {
  /** Settles as the open does. */
  readonly ready: Promise<void>
  readonly #onEnd: () => void
  #resource: T | undefined

  constructor(opening: Promise<T>, onEnd: () => void) {
    this.#onEnd = onEnd
    this.ready = opening.then((resource) => {
      this.#resource = resource
    })
    // At once, so that a retry cannot join an open that has already failed.
    opening.catch(onEnd)
  }

  /**
   * The open resource. Do not close it, or keep it for longer than you keep the
   * handle.
   */
  get resource(): T {
    if (!this.#resource)
      throw new Error('This resource is not open. Was its handle dropped?')
    return this.#resource
  }

  async [Symbol.asyncDispose](): Promise<void> {
    const resource = this.#resource
    this.#resource = undefined
    try {
      await resource?.[Symbol.asyncDispose]()
    } finally {
      this.#onEnd()
    }
  }
}

interface Entry<T extends AsyncDisposable> {
  weak: MyWeak<Cached<T>>
  /** Resolves when the resource has closed, or has failed to open or to close. */
  ended: Promise<void>
}

/**
 * Shares one open resource for each key, and closes it when its last user has
 * finished.
 */
export class ResourceCache<K, T extends AsyncDisposable> {
  readonly #entries = new Map<K, Entry<T>>()
  readonly #open: (key: K) => Promise<T>

  /**
   * Neither `open` nor a resource's close may wait for a `get` of its own key.
   */
  constructor(open: (key: K) => Promise<T>) {
    this.#open = open
  }

  /** How many entries the table has. Each is opening, open or closing. */
  get size(): number {
    return this.#entries.size
  }

  /**
   * A handle to the open resource for `key`. The caller must drop it
   * asynchronously.
   */
  async get(key: K): Promise<MyRc<Cached<T>>> {
    // TODO
    throw new Error('TODO: write ResourceCache.get')
  }

  /**
   * Makes the next `get` open `key` afresh, without waiting. The old resource's
   * users keep it.
   */
  invalidate(key: K): void {
    // TODO
    throw new Error('TODO: write ResourceCache.invalidate')
  }

  /** Invalidates every key. */
  [Symbol.dispose](): void {
    for (const key of this.#entries.keys()) this.invalidate(key)
  }

  /** Makes the block and its entry, and returns the first handle, without waiting. */
  #begin(key: K): MyRc<Cached<T>> {
    // TODO
    throw new Error('TODO: write ResourceCache.#begin')
  }
}
