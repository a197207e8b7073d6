import { RcError } from './error.ts'

/** What `console.log` passes to an `[INSPECT]` method. `depth` is `null` for no limit. */
export type InspectArguments = [
  depth: number | null,
  options: object,
  inspect: (value: unknown, options: object) => string,
]

/** The objects being printed right now, so that a cycle ends. */
const printing = new Set<object>()

/**
 * Prints `self` as `MyRc { …fields }`, or as `MyRc <consumed-handle>` if `read` is refused. It
 * never throws: people log a handle when something has gone wrong already.
 */
export function print(
  self: object,
  [depth, options, inspect]: InspectArguments,
  read: () => object,
): string {
  const { name } = self.constructor
  if ((depth ?? 0) < 0 || printing.has(self)) return `[${name}]`
  printing.add(self)
  try {
    return `${name} ${inspect(read(), { ...options, depth })}`
  } catch (error) {
    return `${name} <${error instanceof RcError ? error.code : 'error'}>`
  } finally {
    printing.delete(self)
  }
}

/** `JSON.stringify` calls only one `toJSON`, so a wrapper's must call that of its value. */
export function toJSON(value: unknown, key?: string): unknown {
  const own = (value as { toJSON?: unknown } | undefined)?.toJSON
  return typeof own === 'function' ? own.call(value, key) : value
}
