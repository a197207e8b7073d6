import { allocate, type Block } from './block.ts'
import type { Destructor } from './destructor.ts'
import { stalePointer, uninitialised } from './misuse.ts'

/** `block`, or an `RcError` if it has no value. Every read goes through this. */
export function written<T>(block: Block<T>): Block<T> {
  if (block.hasValue) return block
  throw whyNoValue(block)
}

function whyNoValue<T>(block: Block<T>): Error {
  if (block.strong > 0) return block.member?.refusal() ?? uninitialised()
  // Only a raw pointer can spend the unit that another handle stands on.
  block.blame()
  return stalePointer()
}

/** A block at 1/1, for a strong handle that the caller is about to make. */
export function newBlock<T>(value: T, destroy: Destructor<T> | undefined): Block<T> {
  const block = allocate(value, destroy)
  // I2: the value lives while strong is above 0, and the first handle is the 1.
  block.strong = 1
  // I4: the implicit weak, which all strong handles own together.
  block.weak = 1
  return block
}
