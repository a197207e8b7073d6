import { NO_VALUE, type NoValue } from './block.ts'
import { RcError } from './error.ts'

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
