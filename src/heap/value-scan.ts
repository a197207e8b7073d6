import { contentOf, isCell } from './cells.ts'
import { handleRecord, type HandleRecord } from './handles.ts'

export interface FoundHandle {
  path: string
  record: HandleRecord
}

/** More keys than any search with a budget looks at. */
export const MANY_KEYS = 300

/** Listing keys costs as much for the first as for all, so a wide object's first are kept. */
const firstKeys = new WeakMap<object, PropertyKey[]>()

/** A longer path loses its middle. Whole, the paths into a list of n would take n² characters. */
const PATH_SHOWN = 120

/** A value's fields, each with its step of a path: `.next`, `[0]`, or none into a cell. No getter is run. */
export function* fieldsOf(value: object): Generator<[step: string, field: unknown]> {
  try {
    yield* readFields(value)
  } catch {
    // A proxy may refuse any question. What it hides is out of sight, like a private field.
  }
}

function* readFields(value: object): ReturnType<typeof fieldsOf> {
  if (ArrayBuffer.isView(value)) return
  let index = 0
  if (isCell(value)) {
    yield ['', contentOf(value)]
  } else if (value instanceof Map) {
    for (const [key, field] of value) {
      const isObject = Object(key) === key
      if (isObject) yield [`.keys[${index}]`, key]
      yield [`[${isObject ? index : formatPrimitive(key)}]`, field]
      index += 1
    }
  } else if (value instanceof Set || Array.isArray(value)) {
    for (const field of value) yield [`[${index++}]`, field]
  } else {
    for (const key of keysOf(value)) {
      const descriptor = Object.getOwnPropertyDescriptor(value, key)
      if (descriptor && 'value' in descriptor) yield [`.${String(key)}`, descriptor.value]
    }
  }
}

/** All of them, though an object that has changed since its first were kept may give another order. */
function* keysOf(value: object): Generator<PropertyKey> {
  const first = firstKeys.get(value)
  if (first) yield* first
  const keys = Reflect.ownKeys(value)
  if (keys.length > MANY_KEYS) firstKeys.set(value, keys.slice(0, MANY_KEYS))
  const given = first && new Set(first)
  yield* given ? keys.filter((key) => !given.has(key)) : keys
}

/** Whether looking at the value throws, as it does for a revoked proxy. */
export function isOpaque(value: unknown): boolean {
  try {
    if (Object(value) === value) Object.getPrototypeOf(value)
    return false
  } catch {
    return true
  }
}

const SEE_THROUGH = new Set<unknown>([null, ...[Object, Array, Map, Set].map((it) => it.prototype)])

/** Whether it could hold a handle that `fieldsOf` does not show: in a closure, or a private field. */
export function canHide(value: unknown): boolean {
  if (Object(value) !== value || handleRecord(value) || ArrayBuffer.isView(value)) return false
  return isOpaque(value) || !(isCell(value) || SEE_THROUGH.has(Object.getPrototypeOf(value)))
}

export function formatPrimitive(value: unknown): string {
  if (typeof value === 'string') {
    const short = value.length > 40 ? `${value.slice(0, 39)}…` : value
    return `'${JSON.stringify(short).slice(1, -1).replaceAll('\\"', '"')}'`
  }
  return typeof value === 'bigint' ? `${value}n` : String(value)
}

/**
 * The live handles inside `value`, nearest first. It looks at no more than `budget` fields, and
 * enters no object in `seen`, to which it adds those that it does enter.
 */
export function handlesIn(
  value: unknown,
  budget: number,
  seen = new Set<unknown>(),
  fields = fieldsOf,
): FoundHandle[] {
  const found: FoundHandle[] = []
  const queue: [path: string, field: unknown][] = [['', value]]
  seen.add(value)
  for (const [path, field] of queue) {
    if (typeof field !== 'object' || field === null) continue
    const record = handleRecord(field)
    if (record) {
      if (record.live) found.push({ path: path.replace(/^\./, '') || 'value', record })
      continue
    }
    for (const [step, inner] of fields(field)) {
      if (--budget < 0) break
      if (typeof inner !== 'object' || seen.has(inner)) continue
      seen.add(inner)
      queue.push([shorten(path + step), inner])
    }
  }
  return found
}

function shorten(path: string): string {
  const half = PATH_SHOWN / 2
  return path.length > PATH_SHOWN ? `${path.slice(0, half)}…${path.slice(-half)}` : path
}
