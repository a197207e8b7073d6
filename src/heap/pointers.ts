import type { CheckedBlock } from './checked-block.ts'
import { type Block, checked } from './primitives.ts'
import { formatAddress } from './report.ts'

/**
 * An address inside a block. It owns nothing. As in Miri, it also remembers which block it was
 * made from, which is how the heap knows a stale or misplaced pointer when a real one could not.
 */
export class RawPointer<T> {
  readonly address: number
  readonly #block: CheckedBlock<T>

  constructor(block: CheckedBlock<T>, offset: number) {
    this.address = block.address + offset
    this.#block = block
    block.hasPointers = true
    block.handleBegan(this, 'borrowed')
  }

  static blockOf<T>(pointer: RawPointer<T>): CheckedBlock<T> {
    return pointer.#block
  }
}

/** Equal addresses are one object, so that `===` compares pointers. */
const pointers = new WeakMap<object, Map<number, RawPointer<unknown>>>()

/** The address `offset` bytes from the start of `block`. */
export function pointerInto<T>(block: Block<T>, offset: number): RawPointer<T> {
  const target = checked(block, 'pointerInto')
  if (!Number.isInteger(offset) || offset < 0 || offset > target.size) {
    throw new RangeError(`Offset ${offset} is outside the block, which has ${target.size} bytes.`)
  }
  const known = pointers.get(target) ?? new Map<number, RawPointer<unknown>>()
  const pointer = known.get(offset) ?? new RawPointer(target, offset)
  pointers.set(target, known.set(offset, pointer))
  return pointer as RawPointer<T>
}

/** The block that starts `offset` bytes from `pointer`, or `undefined` if it has been freed. */
export function blockAt<T>(pointer: RawPointer<T>, offset: number): Block<T> | undefined {
  if (!(pointer instanceof RawPointer)) {
    throw new TypeError('blockAt needs a pointer that came from pointerInto.')
  }
  const block = RawPointer.blockOf(pointer)
  const address = pointer.address + offset
  if (address !== block.address) {
    throw new RangeError(
      `No block starts at ${formatAddress(address)}. The pointer ${formatAddress(pointer.address)} ` +
        `is ${pointer.address - block.address} bytes into block ${formatAddress(block.address)}.`,
    )
  }
  return block.freed ? undefined : block
}
