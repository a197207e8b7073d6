/** A strong count in shared memory. Other threads may run between any two calls. */
export interface SharedCount {
  load(): number
  store(count: number): void
  /** Adds `amount`, which may be negative. Returns the count from before. */
  add(amount: number): number
  /** Stores `next` only if the count is `expected`. Returns the count from before. */
  compareExchange(expected: number, next: number): number
}

/** The count in `header[0]`. The tests bring their own, which they can pause. */
export function sharedCount(header: Int32Array): SharedCount {
  return {
    load: () => Atomics.load(header, 0),
    store: (count) => Atomics.store(header, 0, count),
    add: (amount) => Atomics.add(header, 0, amount),
    compareExchange: (expected, next) =>
      Atomics.compareExchange(header, 0, expected, next),
  }
}

/** Counts one more owner. The caller is an owner already. */
export function clone(strong: SharedCount): void {
  strong.add(1)
}

/** Gives up the caller's share. Says whether the caller must destroy the value. */
export function drop(strong: SharedCount): boolean {
  // Only one thread can find 1. Several could look again and see 0.
  return strong.add(-1) === 1
}

/** Counts one more owner, unless there are none. Says whether it did. */
export function upgrade(strong: SharedCount): boolean {
  for (;;) {
    const seen = strong.load()
    if (seen === 0) return false
    // I7: the write happens only if the count is still the one that passed the test.
    if (strong.compareExchange(seen, seen + 1) === seen) return true
  }
}
