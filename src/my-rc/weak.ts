import './symbols.ts'
import type { Block } from './block.ts'
import { increment, publicWeakCount, releaseWeak } from './counts.ts'
import { consumedHandle, notAHandle } from './misuse.ts'
import { MyRc } from './rc.ts'

/** A weak handle: it keeps the block, so it can ask after the value, but not the value itself. */
export class MyWeak<T> {
  /** `null` for a handle from `MyWeak.new`, and `undefined` once the handle is consumed. */
  #block: Block<T> | null | undefined

  /** Wraps a unit of the weak count that the caller has already taken. Use `MyRc.downgrade`. */
  constructor(block: Block<T> | null) {
    this.#block = block
    block?.handleBegan(this, 'weak')
  }

  /** A weak handle to nothing. It allocates no block and never upgrades. */
  static new<T>(): MyWeak<T> {
    return new MyWeak<T>(null)
  }

  /** A new strong handle if the value is still alive. */
  upgrade(): MyRc<T> | undefined {
    const block = MyWeak.#live(this)
    // I7: once strong has reached 0 it stays there.
    if (!block || block.strong === 0) return undefined
    block.strong = increment(block.strong)
    return new MyRc(block)
  }

  /** Another weak handle to the same block. */
  clone(): MyWeak<T> {
    const block = MyWeak.#live(this)
    if (block) block.weak = increment(block.weak)
    return new MyWeak(block)
  }

  /** Consumes this handle and passes its share to a new one, which can leave a `using` scope. */
  move(): MyWeak<T> {
    return new MyWeak(MyWeak.#take(this))
  }

  /** Gives up this handle's share. The last handle of either kind frees the block. */
  drop(): void {
    const block = MyWeak.#take(this)
    if (block) releaseWeak(block)
  }

  /** Drops the handle, unless it is already consumed. */
  [Symbol.dispose](): void {
    if (this.#block !== undefined) this.drop()
  }

  /** How many strong handles the block has. */
  strongCount(): number {
    return MyWeak.#live(this)?.strong ?? 0
  }

  /** How many weak handles the block has, or 0 once the value is gone. */
  weakCount(): number {
    const block = MyWeak.#live(this)
    return block ? publicWeakCount(block) : 0
  }

  /** Whether both handles lead to the same block, or both to none. */
  ptrEq(other: MyWeak<T>): boolean {
    return MyWeak.#live(this) === MyWeak.#live(other)
  }

  static #live<T>(weak: MyWeak<T>): Block<T> | null {
    if (typeof weak !== 'object' || weak === null || !(#block in weak)) throw notAHandle('MyWeak')
    if (weak.#block === undefined) throw consumedHandle()
    return weak.#block
  }

  static #take<T>(weak: MyWeak<T>): Block<T> | null {
    const block = MyWeak.#live(weak)
    weak.#block = undefined
    block?.handleEnded(weak)
    return block
  }
}
