import { isAsyncOnly } from './destructor.ts'
import { dropFields } from './drop-fields.ts'
import { disposablesIn } from './fields.ts'
import { needsAsyncDrop } from './misuse.ts'
import type { Place } from './slot.ts'

/** Puts `value` in `place`, and drops what the old content holds and `value` does not. */
export function assign<T>(place: Place<T>, value: T): void {
  const old = place.get()
  const leaving = leftBehind(old, value)
  if (leaving[0] === old && isAsyncOnly(old)) throw needsAsyncDrop()
  // The new content goes in first. The old one's destructor may throw, or look.
  place.replace(value)
  if (leaving.length > 0) dropFields(leaving)
}

function leftBehind(old: unknown, value: unknown): object[] {
  const held = disposablesIn([old])
  if (held.length === 0) return held
  const staying = new Set(disposablesIn([value]))
  return held.filter((field) => !staying.has(field))
}
