// The places that `Ref.map` and `RefMut.map` narrow a guard to.
import { RcError } from './error.ts'
import type { Place } from './slot.ts'

/** A function returns a value, and not the place that it came from. So nothing can be put there. */
export function selected<T>(part: T): Place<T> {
  return {
    get: () => part,
    replace() {
      throw new RcError(
        'not-assignable',
        'This guard was mapped with a function, so it does not know where its value is kept. ' +
          "To set or replace a field, map with its key: RefMut.map(guard, 'name').",
      )
    },
  }
}

/** What Rust writes as `&mut holder.key`. */
export function field<T, K extends keyof T>(holder: T, key: K): Place<T[K]> {
  return {
    get: () => holder[key],
    replace(value) {
      const old = holder[key]
      holder[key] = value
      return old
    },
  }
}
