import type { Block } from './block.ts'
import { RcError } from './error.ts'

/** `count + 1`, or an `RcError` if the count is full. */
export function increment(count: number): number {
  // I1: past this, adding 1 to a number can leave it unchanged.
  if (count >= Number.MAX_SAFE_INTEGER) {
    throw new RcError('count-overflow', 'The count is full (I1). Was a handle not dropped?')
  }
  return count + 1
}

/** `count - 1`, or an `RcError` if the count is 0. */
export function decrement(count: number): number {
  // I1: stopping at 0 in silence would hide the drop that was one too many.
  if (count <= 0) {
    throw new RcError('count-underflow', 'The count is already 0 (I1). Was a handle not counted?')
  }
  return count - 1
}

/** The weak count as users see it: without the implicit weak, and 0 once the value is gone. */
export function publicWeakCount<T>(block: Block<T>): number {
  return block.strong > 0 ? block.weak - 1 : 0
}
