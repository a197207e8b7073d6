import { type Block, heap } from './block.ts'
import { increment, publicWeakCount } from './counts.ts'
import { releaseWeak } from './drop.ts'
import { type InspectArguments, print } from './inspect.ts'
import { consumedHandle, isObject, notAHandle } from './misuse.ts'
import { blockAt, pointerTo, type RawPointer } from './pointer.ts'
import { type MyRc, strongHandle } from './rc.ts'
import { INSPECT } from './symbols.ts'

/** The constructor asks for this, so that nobody outside can make an uncounted handle. */
const KEY: unique symbol = Symbol()

/** For the rest of the library: wraps a unit of the weak count that the caller has taken. */
export function weakHandle<T>(block: Block<T>): MyWeak<T> {
  return new MyWeak(KEY, block)
}

/**
 * A weak handle: it keeps the block, so it can ask after the value, but not the value itself.
 *
 * @example
 * ```ts
 * import { MyRc } from 'reinventing-rc'
 *
 * const rc = MyRc.new('text')
 * using weak = MyRc.downgrade(rc)
 * console.log(weak)
 * rc.drop()
 * console.log(weak)
 * ```
 */
export class MyWeak<T> {
  /** `null` for a handle from `MyWeak.new`, and `undefined` once the handle is consumed. */
  #block: Block<T> | null | undefined

  /** Wraps a unit of the weak count that the caller has already taken. @internal */
  constructor(key: typeof KEY, block: Block<T> | null) {
    if (key !== KEY) throw notAHandle('MyWeak')
    this.#block = block
    const watcher = block ?? heap
    watcher?.handleBegan(this, 'weak')
  }

  /**
   * A weak handle to nothing. It allocates no block and never upgrades.
   *
   * @example
   * ```ts
   * import { MyWeak } from 'reinventing-rc'
   *
   * using parent = MyWeak.new<string>()
   * console.log(parent.upgrade())
   * ```
   */
  static new<T>(): MyWeak<T> {
    return new MyWeak<T>(KEY, null)
  }

  /**
   * A new strong handle if the value is still alive. This handle stays as it is.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new('text')
   * using weak = MyRc.downgrade(rc)
   * using again = weak.upgrade()
   * console.log(again)
   * ```
   */
  upgrade(): MyRc<T> | undefined {
    const block = MyWeak.#live(this)
    // I7: at 0 the value is gone for good, or `newCyclic` has yet to build it.
    if (block === null || block.strong === 0 || block.member?.dead) return undefined
    block.strong = increment(block.strong)
    return strongHandle(block)
  }

  /**
   * Another weak handle to the same block.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new('text')
   * using weak = MyRc.downgrade(rc)
   * using other = weak.clone()
   * console.log(other)
   * ```
   */
  clone(): MyWeak<T> {
    const block = MyWeak.#live(this)
    if (block) block.weak = increment(block.weak)
    return new MyWeak(KEY, block)
  }

  /**
   * Consumes this handle and passes its share to a new one, which can leave a `using` scope.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new('text')
   * using weak = MyRc.downgrade(rc)
   * using moved = weak.move()
   * console.log(weak, moved)
   * ```
   */
  move(): MyWeak<T> {
    return new MyWeak(KEY, MyWeak.#take(this))
  }

  /**
   * Gives up this handle's share. The last handle of either kind frees the block.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new('text')
   * MyRc.downgrade(rc).drop()
   * console.log(MyRc.weakCount(rc))
   * ```
   */
  drop(): void {
    const block = MyWeak.#take(this)
    if (block) releaseWeak(block)
  }

  /**
   * What `using` calls. It drops the handle, unless that is already consumed.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new('text')
   * {
   *   using weak = MyRc.downgrade(rc)
   * }
   * console.log(MyRc.weakCount(rc))
   * ```
   */
  [Symbol.dispose](): void {
    if (MyWeak.#peek(this) !== undefined) this.drop()
  }

  /**
   * How many strong handles the block has, or 0 if there is no block.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new('text')
   * using weak = MyRc.downgrade(rc)
   * console.log(weak.strongCount())
   * ```
   */
  strongCount(): number {
    return MyWeak.#live(this)?.strong ?? 0
  }

  /**
   * How many weak handles the block has, or 0 once the value is gone.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * const rc = MyRc.new('text')
   * using weak = MyRc.downgrade(rc)
   * console.log(weak.weakCount())
   * rc.drop()
   * console.log(weak.weakCount())
   * ```
   */
  weakCount(): number {
    const block = MyWeak.#live(this)
    return block ? publicWeakCount(block) : 0
  }

  /**
   * Whether both handles lead to the same block, or both to none.
   *
   * @example
   * ```ts
   * import { MyRc, MyWeak } from 'reinventing-rc'
   *
   * using rc = MyRc.new('text')
   * using weak = MyRc.downgrade(rc)
   * using clone = weak.clone()
   * using empty = MyWeak.new<string>()
   * console.log(weak.ptrEq(clone), weak.ptrEq(empty))
   * ```
   */
  ptrEq(other: MyWeak<T>): boolean {
    return MyWeak.#live(this) === MyWeak.#live(other)
  }

  /**
   * The value's address, whether or not the value is still there. It owns nothing.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new('text')
   * using weak = MyRc.downgrade(rc)
   * console.log(weak.asPtr() === MyRc.asPtr(rc))
   * ```
   */
  asPtr(): RawPointer<T> {
    return pointerTo(MyWeak.#live(this))
  }

  /**
   * Consumes this handle and keeps its unit of the weak count, for `MyWeak.fromRaw` to take back.
   *
   * @example
   * ```ts
   * import { MyRc, MyWeak } from 'reinventing-rc'
   *
   * using rc = MyRc.new('text')
   * const pointer = MyRc.downgrade(rc).intoRaw()
   * console.log(MyRc.weakCount(rc))
   * MyWeak.fromRaw(pointer).drop()
   * ```
   */
  intoRaw(): RawPointer<T> {
    return pointerTo(MyWeak.#take(this))
  }

  /**
   * Makes a handle of a unit that a weak handle's `intoRaw` left behind. The value may be gone, but
   * a pointer whose block is freed is refused.
   *
   * @example
   * ```ts
   * import { MyRc, MyWeak } from 'reinventing-rc'
   *
   * const rc = MyRc.new('text')
   * const pointer = MyRc.downgrade(rc).intoRaw()
   * rc.drop()
   * using weak = MyWeak.fromRaw(pointer)
   * console.log(weak.upgrade())
   * ```
   */
  static fromRaw<T>(pointer: RawPointer<T>): MyWeak<T> {
    return new MyWeak(KEY, blockAt(pointer))
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return print(this, how, () => ({ strong: this.strongCount(), weak: this.weakCount() }))
  }

  /** As in `MyRc`, this keeps Vue's Proxy off the handle. @internal */
  get [Symbol.toStringTag](): string {
    return 'MyWeak'
  }

  /** The block, if there is one. Throws if the handle is consumed. */
  static #live<T>(weak: MyWeak<T>): Block<T> | null {
    try {
      if (weak.#block !== undefined) return weak.#block
    } catch {
      // As in `MyRc`, only a refusal pays for asking what this is.
    }
    MyWeak.#peek(weak) // throws if it is no handle
    throw consumedHandle(heap?.whereEnded(weak))
  }

  /** Consumes the handle. Its unit of the count is now the caller's to deal with. */
  static #take<T>(weak: MyWeak<T>): Block<T> | null {
    const block = MyWeak.#live(weak)
    weak.#block = undefined
    const watcher = block ?? heap
    watcher?.handleEnded(weak)
    return block
  }

  static #peek<T>(weak: MyWeak<T>): Block<T> | null | undefined {
    if (!isObject(weak) || !(#block in weak)) throw notAHandle('MyWeak', weak)
    return weak.#block
  }
}
