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
  if (errors.length > 0) throw errors.reduce(suppress)
}

function suppress(suppressed: unknown, error: unknown): Error {
  // Node 20 has no SuppressedError, so there an Error with the same fields stands in.
  const Class = (globalThis.SuppressedError ?? Error) as new (...args: never[]) => Error
  const message = 'Several destructors threw.'
  return Object.assign(new Class(), { name: 'SuppressedError', message, error, suppressed })
}
