/**
 * Throws what a run of destructors threw, given oldest first. Several errors nest as they do when
 * a `using` scope ends: the newest is `.error` and the earlier ones are under `.suppressed`.
 * Given none, it does nothing.
 *
 * @example
 * ```ts
 * import { throwAll } from 'reinventing-rc'
 *
 * try {
 *   throwAll(['first', 'second'])
 * } catch (thrown) {
 *   const { error, suppressed } = thrown as SuppressedError
 *   console.log({ error, suppressed })
 * }
 * ```
 */
export function throwAll(errors: readonly unknown[]): void {
  if (errors.length > 0) throw errors.reduce((suppressed, error) => suppress(error, suppressed))
}

function suppress(error: unknown, suppressed: unknown): Error {
  const message = 'Several destructors threw. See .error and .suppressed.'
  return typeof SuppressedError === 'function'
    ? new SuppressedError(error, suppressed, message)
    : Object.assign(new Error(message), { name: 'SuppressedError', error, suppressed })
}
