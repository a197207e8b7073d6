import { contentOf, isCell } from './cells.ts'
import { handleRecord, type HandleRecord } from './handles.ts'

export interface FoundHandle {
  path: string
  record: HandleRecord
}

/** A value's fields, each with its step of a path: `.next`, `[0]`, or none into a cell. No getter is run. */
export function* fieldsOf(value: object): Generator<[step: string, field: unknown]> {
  if (ArrayBuffer.isView(value) || isOpaque(value)) return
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
    for (const key of Reflect.ownKeys(value)) {
      const descriptor = Object.getOwnPropertyDescriptor(value, key)
      if (descriptor && 'value' in descriptor) yield [`.${String(key)}`, descriptor.value]
    }
  }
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
      queue.push([path + step, inner])
    }
  }
  return found
}
