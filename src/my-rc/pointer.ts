import type { Block } from './block.ts'
import { notAHandle, stalePointer } from './misuse.ts'

/** JavaScript tells no addresses, so plain blocks are numbered, far above the checked heap's. */
let lastAddress = 2 ** 40

/** One pointer for each block, so that `===` compares addresses. Few blocks ever have one. */
const pointers = new WeakMap<object, RawPointer<unknown>>()
const blocks = new WeakMap<object, Block<unknown> | null>()

/**
 * The address of a value, for code that knows nothing of handles. It owns nothing, it cannot be
 * read through, and all pointers to one block are the same object.
 *
 * @example
 * ```ts
 * import { MyRc, type RawPointer } from 'reinventing-rc'
 *
 * const userData: RawPointer<string> = MyRc.intoRaw(MyRc.new('context'))
 * using rc = MyRc.fromRaw(userData)
 * console.log(rc.value, MyRc.asPtr(rc) === userData)
 * ```
 */
export class RawPointer<T> {
  /**
   * A number that no other block has, and 0 for a handle from `MyWeak.new`. Under the checked heap
   * it is the value's address there.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   * import { checkedHeap } from 'reinventing-rc/heap'
   *
   * using heap = checkedHeap()
   * using rc = MyRc.new('text')
   * console.log(MyRc.asPtr(rc).address.toString(16))
   * ```
   */
  declare readonly address: number

  /** Never set. It keeps a pointer to one type from passing as a pointer to another. @internal */
  declare protected readonly target: T

  /** @internal */
  constructor(address: number) {
    this.address = address
  }
}

/** The pointer to `block`'s value, or with `null` the one pointer to nothing. */
export function pointerTo<T>(block: Block<T> | null): RawPointer<T> {
  const key = block ?? RawPointer
  let pointer = pointers.get(key)
  if (!pointer) {
    pointer = new RawPointer(block ? (block.valueAddress ?? ++lastAddress) : 0)
    pointers.set(key, pointer)
    blocks.set(pointer, block)
    block?.handleBegan(pointer, 'borrowed')
  }
  return pointer as RawPointer<T>
}

/** The block behind a pointer, if it is not freed. `null` for the pointer to nothing. */
export function blockAt<T>(pointer: RawPointer<T>): Block<T> | null {
  const block = blocks.get(pointer)
  if (block === undefined) throw notAHandle('RawPointer')
  if (block?.freed) throw stalePointer()
  return block as Block<T> | null
}

/** The block behind a pointer, if it still has a strong owner. */
export function blockOf<T>(pointer: RawPointer<T>): Block<T> {
  const block = blockAt(pointer)
  // I7: as in upgrade, a count that has reached 0 must not rise again.
  if (!block?.strong) throw stalePointer()
  return block
}
