import { NO_VALUE, type NoValue } from './block.ts'
import { isAsyncOnly } from './destructor.ts'
import { dropFields } from './drop-fields.ts'
import { RcError } from './error.ts'
import { disposablesIn } from './fields.ts'
import { needsAsyncDrop } from './misuse.ts'

/** Somewhere that holds a value: the whole of a cell, or the part that a guard was mapped to. */
export interface Place<T> {
  get(): T
  replace(value: T): T
}

/** Where a `Cell` or a `RefCell` keeps its content, as Rust's keep theirs in an `UnsafeCell`. */
export class Slot<T> implements Place<T> {
  /** `NO_VALUE` once the cell is consumed. */
  content: T | NoValue

  constructor(content: T) {
    this.content = content
  }

  get(): T {
    if (this.content !== NO_VALUE) return this.content
    throw new RcError(
      'consumed-handle',
      'This cell was already disposed of, or emptied by intoInner. ' +
        'Keep a handle to its owner for as long as you use it.',
    )
  }

  replace(value: T): T {
    const old = this.get()
    this.content = value
    return old
  }

  /** Gives up the content for good. */
  take(): T {
    return this.replace(NO_VALUE as T)
  }
}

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
