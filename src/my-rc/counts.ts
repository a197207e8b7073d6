import type { Block } from './block.ts'
import { RcError } from './error.ts'

let debugAssertions = false

/**
 * Turns the header checks of the last drop on or off, and returns the setting from before.
 * They are off until you ask.
 */
export function setDebugAssertions(on: boolean): boolean {
  const before = debugAssertions
  debugAssertions = on
  return before
}

/** I1: past this, adding 1 to a number can leave it unchanged. */
export function increment(count: number): number {
  if (count >= Number.MAX_SAFE_INTEGER) {
    throw new RcError('count-overflow', 'The count is full (I1). Are handles being leaked?')
  }
  return count + 1
}

/** I1: stopping at 0 in silence would hide the drop that was one too many. */
export function decrement(count: number): number {
  if (count <= 0) {
    throw new RcError('count-underflow', 'The count is already 0 (I1). A handle was not counted.')
  }
  return count - 1
}

/** Gives up one unit of the strong count. The last one destroys the value. */
export function releaseStrong<T>(block: Block<T>): void {
  if (debugAssertions && block.strong <= 1 && (block.strong !== 1 || block.weak < 1)) {
    throw new RcError(
      'assertion-failed',
      `The last drop needs strong = 1 and weak ≥ 1 (I2, I4), not ${block.strong}/${block.weak}.`,
    )
  }
  block.strong = decrement(block.strong)
  if (block.strong > 0) return

  try {
    // I7: strong is already 0, so the destructor cannot upgrade its way back.
    block.dropInPlace()
  } finally {
    // I4: only now. The destructor may drop the last weak handle, and the block must outlive it.
    releaseWeak(block)
  }
}

/** Gives up one unit of the weak count. The last one frees the block. */
export function releaseWeak<T>(block: Block<T>): void {
  block.weak = decrement(block.weak)
  // I5: by I4, weak cannot reach 0 before strong has.
  if (block.weak === 0) block.free()
}

/** The weak count as users see it: without the implicit weak, and 0 once the value is gone. */
export function publicWeakCount<T>(block: Block<T>): number {
  return block.strong > 0 ? block.weak - 1 : 0
}
