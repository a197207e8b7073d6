import type { Block } from './block.ts'
import { RcError } from './error.ts'

/** Set while debug assertions are on. A program that never turns them on ships none. */
let debugCheck: ((block: Block<unknown>) => void) | undefined

/**
 * Turns the header checks of the last drop on or off, and returns the setting from before.
 * They are off until you ask.
 *
 * @example
 * ```ts
 * import { setDebugAssertions } from 'reinventing-rc'
 *
 * const before = setDebugAssertions(true)
 * console.log(before, setDebugAssertions(before))
 * ```
 */
export function setDebugAssertions(on: boolean): boolean {
  const before = debugCheck !== undefined
  debugCheck = on ? assertLastDrop : undefined
  return before
}

function assertLastDrop({ strong, weak }: Block<unknown>): void {
  if (strong > 1 || (strong === 1 && weak >= 1)) return
  throw new RcError(
    'assertion-failed',
    `The last drop needs strong = 1 and weak ≥ 1 (I2, I4), not ${strong}/${weak}.`,
  )
}

/** I1: past this, adding 1 to a number can leave it unchanged. */
export function increment(count: number): number {
  if (count >= 2 ** 53 - 1) {
    throw new RcError('count-overflow', 'The count is full (I1). Was a handle not dropped?')
  }
  return count + 1
}

/** I1: stopping at 0 in silence would hide the drop that was one too many. */
function decrement(count: number): number {
  if (count <= 0) {
    throw new RcError('count-underflow', 'The count is already 0 (I1). Was a handle not counted?')
  }
  return count - 1
}

/** Takes 1 from the strong count, and says whether that was the last. */
export function decrementStrong<T>(block: Block<T>): boolean {
  debugCheck?.(block)
  const strong = (block.strong = decrement(block.strong))
  block.member?.released()
  return strong === 0
}

/** Gives up the unit of the weak count that the strong handles shared (I4). */
export function releaseImplicitWeak<T>(block: Block<T>): void {
  // Weak handles may keep the block for long, and a closure can hold as much as a value can.
  block.destroy = undefined
  releaseWeak(block)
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
