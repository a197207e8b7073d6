import { NO_VALUE } from '../my-rc/block.ts'
import {
  type Destructor,
  runAsyncDestructor,
  runDestructor,
  type StoredDestructor,
} from '../my-rc/destructor.ts'
import { CheckedBlock } from './checked-block.ts'
import { currentLedger } from './checked-heap.ts'
import type { HandleKind } from './events.ts'
import { beginEmptyWeak, endHandle } from './handles.ts'

/** A piece of the heap: two counts, then a value. Once it is freed, any use of it traps. */
export interface Block<T> {
  readonly address: number
  /** The header's first word. The heap never changes it: that is your code's job. */
  strong: number
  /** The header's second word. */
  weak: number
  /** Reading it traps unless `hasValue`. */
  readonly value: T
  readonly hasValue: boolean
  /** The destructor that was given to `allocate`. */
  readonly destroy: StoredDestructor<T> | undefined
}

/** Makes a block that holds `value`, with both counts at 0. */
export function allocate<T>(value: T, destroy?: Destructor<T>): Block<T> {
  return new CheckedBlock(currentLedger(), value, destroy, false)
}

/** Makes a block with no value yet, and both counts at 0. */
export function allocateUninit<T>(destroy?: Destructor<T>): Block<T> {
  return new CheckedBlock<T>(currentLedger(), NO_VALUE, destroy, false)
}

/** Writes a value into a block that has none. */
export function initialise<T>(block: Block<T>, value: T): void {
  checked(block, 'initialise').initialise(value)
}

/**
 * Destroys the value and leaves the block. The destructor is the `destroy` given to `allocate`,
 * else the value's own `[Symbol.dispose]`, else nothing.
 */
export function dropInPlace<T>(block: Block<T>): void {
  checked(block, 'dropInPlace').dropInPlace(runDestructor)
}

/**
 * `dropInPlace`, but the value's `[Symbol.asyncDispose]` comes before its `[Symbol.dispose]`. The
 * destructor starts at once, and the promise settles as it does. The call itself never throws.
 */
export async function dropInPlaceAsync<T>(block: Block<T>): Promise<void> {
  await checked(block, 'dropInPlaceAsync').dropInPlace(runAsyncDestructor)
}

/** Takes the value out and leaves the block. No destructor runs: the caller owns the value now. */
export function moveOut<T>(block: Block<T>): T {
  return checked(block, 'moveOut').moveOut()
}

/** Gives the block back. Both counts must be 0, and the value destroyed or moved out. */
export function free<T>(block: Block<T>): void {
  checked(block, 'free').free()
}

/** Tells the heap of a new handle, for its diagrams and leak reports. It changes no count. */
export function handleBegan<T>(
  handle: object,
  block: Block<T> | undefined,
  kind: HandleKind,
): void {
  if (block === undefined && kind === 'weak') {
    beginEmptyWeak(handle, currentLedger(), false)
  } else {
    checked(block, 'handleBegan').handleBegan(handle, kind)
  }
}

/** Tells the heap that a handle is consumed. It changes no count. */
export function handleEnded(handle: object): void {
  endHandle(handle)
}

/** Labels a block in diagrams. An empty text clears the label. */
export function note<T>(block: Block<T>, text: string): void {
  checked(block, 'note').note(text)
}

export function checked<T>(block: Block<T> | undefined, primitive: string): CheckedBlock<T> {
  if (block instanceof CheckedBlock) return block
  const given = typeof block === 'object' && block !== null ? 'some other object' : String(block)
  throw new TypeError(`${primitive} needs a block that came from allocate, but got ${given}.`)
}
