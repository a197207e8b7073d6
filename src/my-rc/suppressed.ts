/**
 * Throws what a run of destructors threw, given oldest first. Several errors nest as they do when
 * a `using` scope ends: the newest is `.error` and the earlier ones are under `.suppressed`.
 */
export function throwAll(errors: unknown[]): void {
  if (errors.length > 0) throw errors.reduce((suppressed, error) => suppress(error, suppressed))
}

function suppress(error: unknown, suppressed: unknown): Error {
  const message = 'Several destructors threw. See .error and .suppressed.'
  return typeof SuppressedError === 'function'
    ? new SuppressedError(error, suppressed, message)
    : Object.assign(new Error(message), { name: 'SuppressedError', error, suppressed })
}
