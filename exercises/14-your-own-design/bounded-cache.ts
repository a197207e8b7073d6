// A cache with a limit

// TODO: before any code, write down your design.
//
// Who owns what:
// The states:
// The invariants:
// Where other code runs, and what holds by then:

import type { Shared } from 'reinventing-rc'

export interface Loader<K, T> {
  load(key: K): T
  unload(value: T): void
}

export interface Pin<T> extends Disposable {
  readonly value: Shared<T>
  clone(): Pin<T>
}

export class BoundedCache<K, T> {
  constructor(loader: Loader<K, T>, capacity: number) {
    // TODO
    throw new Error('TODO: write the constructor of BoundedCache')
  }

  get(key: K): Pin<T> | undefined {
    // TODO
    throw new Error('TODO: write BoundedCache.get')
  }

  invalidate(key: K): void {
    // TODO
    throw new Error('TODO: write BoundedCache.invalidate')
  }

  [Symbol.dispose](): void {
    // TODO
    throw new Error('TODO: write BoundedCache[Symbol.dispose]')
  }
}
