import './symbols.ts'
import { allocate, type Block } from './block.ts'
import { increment, publicWeakCount, releaseStrong } from './counts.ts'
import type { Destructor } from './destructor.ts'
import { consumedHandle, notAHandle } from './misuse.ts'
import type { Shared } from './shared.ts'
import { MyWeak } from './weak.ts'

/** A strong handle: one of the owners of a value. The last one dropped destroys it. */
export class MyRc<T> {
  /** `undefined` once the handle is consumed. */
  #block: Block<T> | undefined

  /** Wraps a unit of the strong count that the caller has already taken. Use `MyRc.new`. */
  constructor(block: Block<T>) {
    this.#block = block
    block.handleBegan(this, 'strong')
  }

  /**
   * Moves `value` into a new block. Its destructor is `destroy` if given, else the value's own
   * `[Symbol.dispose]`, else nothing.
   */
  static new<T>(value: T, destroy?: Destructor<T>): MyRc<T> {
    const block = allocate(value, destroy)
    block.strong = 1
    block.weak = 1 // I4: the implicit weak
    return new MyRc(block)
  }

  /** The value, read-only. Do not keep it for longer than you keep the handle. */
  get value(): Shared<T> {
    return MyRc.#live(this).value as Shared<T>
  }

  /** Another owner of the same value. */
  clone(): MyRc<T> {
    const block = MyRc.#live(this)
    block.strong = increment(block.strong)
    return new MyRc(block)
  }

  /** Consumes this handle and passes its share to a new one, which can leave a `using` scope. */
  move(): MyRc<T> {
    return new MyRc(MyRc.#take(this))
  }

  /** Gives up this handle's share. The last one destroys the value. */
  drop(): void {
    releaseStrong(MyRc.#take(this))
  }

  /** Drops the handle, unless it is already consumed. */
  [Symbol.dispose](): void {
    if (this.#block) this.drop()
  }

  /** A weak handle to the same block. */
  static downgrade<T>(rc: MyRc<T>): MyWeak<T> {
    const block = MyRc.#live(rc)
    block.weak = increment(block.weak)
    return new MyWeak(block)
  }

  /** How many strong handles the block has. */
  static strongCount<T>(rc: MyRc<T>): number {
    return MyRc.#live(rc).strong
  }

  /** How many weak handles the block has. */
  static weakCount<T>(rc: MyRc<T>): number {
    return publicWeakCount(MyRc.#live(rc))
  }

  /** Whether both handles lead to the same block. */
  static ptrEq<T>(a: MyRc<T>, b: MyRc<T>): boolean {
    return MyRc.#live(a) === MyRc.#live(b)
  }

  // These two are static because a private instance method adds a hidden field to every handle.

  static #live<T>(rc: MyRc<T>): Block<T> {
    if (typeof rc !== 'object' || rc === null || !(#block in rc)) throw notAHandle('MyRc')
    if (!rc.#block) throw consumedHandle()
    return rc.#block
  }

  static #take<T>(rc: MyRc<T>): Block<T> {
    const block = MyRc.#live(rc)
    rc.#block = undefined
    block.handleEnded(rc)
    return block
  }
}
