import type { Block } from './block.ts'
import { decrementStrong, releaseImplicitWeak } from './counts.ts'
import { disposableFor, isAsyncOnly, runAsyncDestructor, runDestructor } from './destructor.ts'
import { throwAll } from './suppressed.ts'

/** How many destructors may run one inside another. A deeper one waits its turn. */
const MAX_DEPTH = 128

/** How many are running now. */
let depth = 0

/** Blocks whose strong count is 0, and whose destructor has yet to run. Oldest first. */
const waiting: Block<unknown>[] = []

/** What giving up one unit of the strong count would dispose of. */
export function disposedOnRelease<T>(block: Block<T>): unknown {
  return block.strong === 1 && block.hasValue
    ? disposableFor(block.value, block.destroy)
    : undefined
}

/** Whether only `releaseStrongAsync` can give up a unit now. Ask before changing anything. */
export function needsAsyncRelease<T>(block: Block<T>): boolean {
  return block.strong === 1 && isAsyncOnly(disposedOnRelease(block))
}

/** Gives up one unit of the strong count. The last one destroys the value. */
export function releaseStrong<T>(block: Block<T>): void {
  if (block.strong > 1) {
    block.strong -= 1
    block.member?.released()
  } else releaseLast(block)
}

function releaseLast<T>(block: Block<T>): void {
  decrementStrong(block)
  // I3: it keeps its implicit weak while it waits, so nothing can free it.
  if (depth >= MAX_DEPTH) return void waiting.push(block)
  if (depth > 0) return destroyNow(block)

  // The outermost drop. Nearly always nothing throws or waits, and it makes no list of errors.
  try {
    destroyNow(block)
  } catch (error) {
    destroyWaiting([error])
  }
  if (waiting.length > 0) destroyWaiting([])
}

function destroyWaiting(errors: unknown[]): void {
  // The loop also visits the blocks that are pushed while it runs.
  for (const block of waiting) {
    try {
      destroyNow(block)
    } catch (error) {
      errors.push(error)
    }
  }
  waiting.length = 0
  throwAll(errors)
}

function destroyNow<T>(block: Block<T>): void {
  depth += 1
  try {
    // I7: strong is already 0, so the destructor cannot upgrade its way back.
    if (block.hasValue) block.dropInPlace(runDestructor)
  } finally {
    depth -= 1
    // I4: only now. The destructor may drop the last weak handle, and the block must outlive it.
    releaseImplicitWeak(block)
  }
}

/** How many async destructors are on the stack. Each leaves it at its first `await`. */
let asyncDepth = 0

/** `releaseStrong`, waiting for the destructor. Strong has changed before this returns. */
export async function releaseStrongAsync<T>(block: Block<T>): Promise<void> {
  if (!decrementStrong(block)) return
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
