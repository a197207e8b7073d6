import type { SharedCount } from '../lost-update.ts'

/** `strong`, as seen by a thread whose first step is followed at once by `other`. */
export function interrupted(strong: SharedCount, other: () => void): SharedCount {
  let steps = 0
  function step<T>(result: T): T {
    if (++steps === 1) other()
    return result
  }
  return {
    load: () => step(strong.load()),
    store: (count) => step(strong.store(count)),
    add: (amount) => step(strong.add(amount)),
    compareExchange: (expected, next) => step(strong.compareExchange(expected, next)),
  }
}
