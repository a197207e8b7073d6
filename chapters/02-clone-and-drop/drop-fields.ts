/** Drop glue: disposes of everything disposable that `value` holds, in field order. */
export function dropFields(value: unknown): void {
  // The whole list comes first, because a destructor may edit what we are walking.
  const owned = disposablesIn(value, new Set([value]))
  for (const field of owned) field[Symbol.dispose]()
}

function disposablesIn(holder: unknown, seen: Set<unknown>): Disposable[] {
  return fieldsOf(holder).flatMap((field) => {
    if (typeof field !== 'object' || field === null || seen.has(field)) return []
    seen.add(field)
    // What is inside a disposable is for its own destructor to drop.
    if (Symbol.dispose in field) return [field as Disposable]
    return isContainer(field) ? disposablesIn(field, seen) : []
  })
}

function fieldsOf(holder: unknown): unknown[] {
  if (holder instanceof Map) return [...holder].flat()
  if (holder instanceof Set) return [...holder]
  return Object.values(holder ?? {})
}

/** An instance of any other class is taken to be lent. */
function isContainer(field: object): boolean {
  if (Array.isArray(field) || field instanceof Map || field instanceof Set) return true
  return [Object.prototype, null].includes(Object.getPrototypeOf(field))
}
