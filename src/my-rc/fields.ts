import { isAsyncDisposable, isDisposable } from './destructor.ts'
import { isObject } from './misuse.ts'

/**
 * Everything disposable that `value` holds, in field order. It is all listed before any of it is
 * disposed of, because a destructor may edit the collection that held it.
 */
export function disposablesIn(value: unknown): object[] {
  const found: object[] = []
  const seen = new Set([value])
  const pending = canHaveFields(value) ? fieldsOf(value).reverse() : []
  while (pending.length > 0) {
    const field = pending.pop()
    if (!canHaveFields(field) || seen.has(field)) continue
    seen.add(field)
    if (isDisposable(field) || isAsyncDisposable(field)) found.push(field)
    else if (isContainer(field)) for (const inner of fieldsOf(field).reverse()) pending.push(inner)
  }
  return found
}

function canHaveFields(value: unknown): value is object {
  return isObject(value) || typeof value === 'function'
}

/** An instance of some other class is taken to be borrowed: its fields are not ours to drop. */
function isContainer(value: object): boolean {
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return true
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || prototype === Object.prototype
}

function fieldsOf(value: object): unknown[] {
  if (value instanceof Map) return [...value].flat()
  if (value instanceof Set || Array.isArray(value)) return [...value]
  if (ArrayBuffer.isView(value)) return []
  // Descriptors, so that no getter runs: what a getter returns is not a field.
  return Reflect.ownKeys(value).map((key) => Object.getOwnPropertyDescriptor(value, key)?.value)
}
