// For tests that decide the order of async events themselves, with no clock.

/** A promise that the test settles, with `finish` or `fail`. */
export function gate() {
  const ends = {}
  const passed = new Promise((finish, fail) => Object.assign(ends, { finish, fail }))
  // A wrong answer may never look at it, and should fail for that reason alone.
  passed.catch(() => {})
  return { ...ends, passed }
}

/** Lets everything run that is not waiting at a gate. */
export async function settle() {
  for (let turn = 0; turn < 100; turn++) await undefined
}

/** A record whose `state` follows `promise`, so that no test hangs on a wrong answer. */
export function watch(promise) {
  const seen = { state: 'waiting' }
  promise.then(
    (value) => Object.assign(seen, { state: 'resolved', value }),
    (error) => Object.assign(seen, { state: 'rejected', error }),
  )
  return seen
}
