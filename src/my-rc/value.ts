import { allocate, type Block } from './block.ts'
import { decrementStrong, releaseImplicitWeak } from './counts.ts'
import type { Destructor } from './destructor.ts'
import { stalePointer, uninitialised } from './misuse.ts'

/** A block at 1/1, for a strong handle that the caller is about to make. */
export function newBlock<T>(value: T, destroy: Destructor<T> | undefined): Block<T> {
  const block = allocate(value, destroy)
  block.strong = 1
  block.weak = 1 // I4: the implicit weak
  return block
}

/** The value, for a caller that has a unit of the strong count. */
export function readValue<T>(block: Block<T>): T {
  return block.hasValue ? block.value : refuseRead(block)
}

export function refuseRead<T>(block: Block<T>): never {
  if (block.strong > 0) throw block.member?.refusal() ?? uninitialised()
  // Only a raw pointer can spend the unit that another handle stands on.
  block.blame()
  throw stalePointer()
}

/** Gives up the last unit of the strong count as a drop would, but keeps the value. */
export function takeValue<T>(block: Block<T>): T {
  // I7: from here on, weak handles fail to upgrade.
  decrementStrong(block)
  const value = block.moveOut()
  releaseImplicitWeak(block)
  return value
}
