import { isDisposable } from './destructor.ts'
import { throwAll } from './suppressed.ts'

/**
 * Drop glue: disposes of the handles, and anything else disposable, that `value` holds.
 *
 * It goes in field order, through arrays, maps, sets and plain objects, and carries on if a
 * destructor throws. It cannot see `#private` fields, and it does not dispose of `value` itself,
 * so a class can call it from its own `[Symbol.dispose]`.
 */
export function dropFields(value: unknown): void {
  const errors: unknown[] = []
  for (const owned of disposablesIn(value)) {
    try {
      owned[Symbol.dispose]()
    } catch (error) {
      errors.push(error)
    }
  }
  throwAll(errors)
}

/** Listed before any is disposed of, because a destructor may edit the collection that held it. */
function disposablesIn(value: unknown): Disposable[] {
  const found: Disposable[] = []
  const seen = new Set([value])
  const pending = isObject(value) ? fieldsOf(value).reverse() : []
  while (pending.length > 0) {
    const field = pending.pop()
    if (!isObject(field) || seen.has(field)) continue
    seen.add(field)
    if (isDisposable(field)) found.push(field)
    else if (isContainer(field)) for (const inner of fieldsOf(field).reverse()) pending.push(inner)
  }
  return found
}

function isObject(value: unknown): value is object {
  return Object(value) === value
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
