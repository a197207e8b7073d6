// The path of a drop, from top to bottom as in chapter 9, and then its asynchronous twin.
import type { Block } from './block.ts'
import { decrement } from './counts.ts'
import {
  disposableFor,
  isAsyncOnly,
  isSynchronous,
  runAsyncDestructor,
  runDestructor,
} from './destructor.ts'
import { RcError } from './error.ts'
import { throwAll } from './suppressed.ts'

/** Gives up one unit of the strong count. The last one destroys the value. */
export function releaseStrong<T>(block: Block<T>): void {
  // Most drops are not the last, and can fail none of the checks.
  if (block.strong > 1) {
    block.strong -= 1
    block.member?.released()
  } else {
    decrementStrong(block)
    destroyOrQueue(block)
  }
}

/** Returns the new count, and not `block.strong`: a collector may free the block meanwhile. */
function decrementStrong<T>(block: Block<T>): number {
  if (debugAssertions) assertLastDrop(block)
  const strong = decrement(block.strong)
  block.strong = strong
  block.member?.released()
  return strong
}

/** Destroys the value, if any, and gives up the implicit weak however that ends. */
function destroyValue<T>(block: Block<T>): void {
  try {
    // I7: strong is already 0, so the destructor cannot upgrade its way back.
    if (block.hasValue) block.dropInPlace(runDestructor)
  } finally {
    // I4: only now. The destructor may drop the last weak handle, and the block must outlive it.
    releaseImplicitWeak(block)
  }
}

/** How many destructors may run one inside another. A deeper one waits its turn. */
const MAX_DEPTH = 128

/** How many are running now. */
let depth = 0

/** Blocks whose strong count is 0, and whose destructor has yet to run. Oldest first. */
const waiting: Block<unknown>[] = []

/** For a block whose strong count is 0: is this drop outermost, nested or too deep? */
function destroyOrQueue<T>(block: Block<T>): void {
  if (depth === 0) destroyAll(block)
  else if (depth < MAX_DEPTH) destroyNested(block)
  // I3: it keeps its implicit weak while it waits, so nothing can free it.
  else waiting.push(block)
}

/** `destroyValue`, counted in `depth` while it runs. */
function destroyNested<T>(block: Block<T>): void {
  depth += 1
  try {
    destroyValue(block)
  } finally {
    depth -= 1
  }
}

/**
 * The outermost drop: destroys `first`, and then each block that had to wait. The book queues
 * `first` too. Nearly always nothing throws or waits, and so we touch neither list.
 */
function destroyAll<T>(first: Block<T>): void {
  try {
    destroyNested(first)
  } catch (error) {
    destroyWaiting([error])
  }
  if (waiting.length > 0) destroyWaiting([])
}

function destroyWaiting(errors: unknown[]): void {
  // The loop also visits the blocks that are pushed while it runs.
  for (const block of waiting) {
    try {
      destroyNested(block)
    } catch (error) {
      // Nobody else would destroy the blocks that are still waiting.
      errors.push(error)
    }
  }
  waiting.length = 0
  throwAll(errors)
}

/** Gives up the last unit of the strong count as a drop would, but keeps the value. */
export function takeValue<T>(block: Block<T>): T {
  // I2, I7: from here on, weak handles fail to upgrade.
  decrementStrong(block)
  const value = block.moveOut()
  // I4: the value is gone, so the implicit weak goes too.
  releaseImplicitWeak(block)
  return value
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

/** While this is set, a strong drop calls `assertLastDrop` first. */
let debugAssertions = false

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
  const before = debugAssertions
  debugAssertions = on
  return before
}

/** If this drop is the last, throws an `RcError` unless the header is fit for it. */
function assertLastDrop<T>({ strong, weak }: Block<T>): void {
  // Not `!== 1`: a count of 0 is one of the faults that we are looking for.
  if (strong > 1) return
  // I2: the handle being dropped is still counted. I4: so is the implicit weak.
  if (strong === 1 && weak >= 1) return
  throw new RcError(
    'assertion-failed',
    `The last drop needs strong = 1 and weak ≥ 1 (I2, I4), not ${strong}/${weak}.`,
  )
}

// Async destructors, as in chapter 11

/** Whether only `releaseStrongAsync` can give up a unit now. Ask before changing anything. */
export function needsAsyncRelease<T>(block: Block<T>): boolean {
  if (block.strong !== 1 || isSynchronous(block.destroy)) return false
  // The outermost drop looks all the way down. If nested ones did, a chain would be quadratic.
  return isAsyncOnly(disposedOnRelease(block), depth === 0 ? Infinity : undefined)
}

/** What giving up one unit of the strong count would dispose of. */
export function disposedOnRelease<T>(block: Block<T>): unknown {
  if (block.strong !== 1 || !block.hasValue) return undefined
  return disposableFor(block.value, block.destroy)
}

/** How many async destructors are on the stack. Each leaves it at its first `await`. */
let asyncDepth = 0

/** `releaseStrong`, waiting for the destructor. Strong has changed before this returns. */
export async function releaseStrongAsync<T>(block: Block<T>): Promise<void> {
  if (decrementStrong(block) > 0) return
  // An `await` resumes on an empty stack, and our caller waits for us. So this path needs no
  // queue, and keeps Rust's order at any depth.
  if (asyncDepth >= MAX_DEPTH) await undefined
  try {
    if (block.hasValue) await beginAsyncDestructor(block)
  } finally {
    releaseImplicitWeak(block)
  }
}

function beginAsyncDestructor<T>(block: Block<T>): unknown {
  asyncDepth += 1
  try {
    return block.dropInPlace(runAsyncDestructor)
  } finally {
    asyncDepth -= 1
  }
}
