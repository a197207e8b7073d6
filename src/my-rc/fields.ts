import { isAsyncDisposable, isDisposable } from './destructor.ts'
import { isObject } from './misuse.ts'

/**
 * Everything disposable that `value` holds, in field order. It is all listed before any of it is
 * disposed of, because a destructor may edit the collection that held it.
 */
export function disposablesIn(value: unknown): object[] {
  const found: object[] = []
  const seen = new Set([value])
  const pending: unknown[] = []
  if (canHaveFields(value)) pushFields(value, pending)
  while (pending.length > 0) {
    const field = pending.pop()
    if (!canHaveFields(field) || seen.has(field)) continue
    seen.add(field)
    if (ask(isDisposable, field) || ask(isAsyncDisposable, field)) found.push(field)
    else if (ask(isContainer, field)) pushFields(field, pending)
  }
  return found
}

/**
 * The answer, or `undefined` if asking throws, as a strict or revoked Proxy or a getter may. What
 * cannot be looked at is not ours to drop, and must not cost the other fields their drop.
 */
export function ask<T, R>(question: (subject: T) => R, subject: T): R | undefined {
  try {
    return question(subject)
  } catch {
    return undefined
  }
}

/** Leaves the first field on top. */
function pushFields(value: object, stack: unknown[]): void {
  for (const field of ask(fieldsOf, value)?.reverse() ?? []) stack.push(field)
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
  if (value instanceof Set) return [...value]
  if (Array.isArray(value)) return elementsOf(value)
  if (ArrayBuffer.isView(value)) return []
  // Descriptors, so that no getter runs: what a getter returns is not a field.
  const read = (key: PropertyKey): unknown => Object.getOwnPropertyDescriptor(value, key)?.value
  return Reflect.ownKeys(value).map((key) => ask(read, key))
}

/** Counting is quick for a full array. After a hole it goes by the keys, which skip the gaps. */
function elementsOf(array: unknown[]): unknown[] {
  const read = (index: number): unknown => array[index]
  const elements: unknown[] = []
  while (elements.length < array.length && elements.length in array) {
    elements.push(ask(read, elements.length))
  }
  const hole = elements.length
  if (hole === array.length) return elements
  for (const key of Object.keys(array)) {
    if (/^\d+$/.test(key) && Number(key) > hole) elements.push(ask(read, Number(key)))
  }
  return elements
}
