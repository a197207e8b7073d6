import type { Block } from './block.ts'
import { disposableFor, isAsyncOnly, runDestructor } from './destructor.ts'
import { consumedGuard, isObject, needsAsyncDrop, notAHandle } from './misuse.ts'
import { written } from './value.ts'
import { Wrapper } from './wrapper.ts'

/**
 * A guard: write access to a value. While it lives, the handle that it came from refuses every
 * use, so that nobody else can see the value change (I6).
 *
 * @example
 * ```ts
 * import { MyRc, type RcMut } from 'reinventing-rc'
 *
 * using rc = MyRc.new([1, 2])
 * {
 *   using guard: RcMut<number[]> | undefined = MyRc.getMut(rc)
 *   guard?.value.push(3)
 * }
 * console.log(rc.value)
 * ```
 */
export class RcMut<T> extends Wrapper {
  /** `undefined` once the guard is dropped. */
  #block: Block<T> | undefined
  #unlock: (() => void) | undefined

  /** Takes no count: the locked handle's share keeps the value alive. @internal */
  constructor(block: Block<T>, unlock: () => void) {
    super()
    this.#block = block
    this.#unlock = unlock
    block.handleBegan(this, 'borrowed')
  }

  /**
   * The value, to change in place. To put another in its place, use `set` or `replace`.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new({ visits: 0 })
   * using guard = MyRc.getMut(rc)
   * if (guard) guard.value.visits += 1
   * console.log(guard?.value)
   * ```
   */
  get value(): T {
    return written(RcMut.#live(this)).value
  }

  /**
   * Puts `value` in the block, and then destroys the old value, if there was one and it is not
   * `value` itself. Refused if that has only an async destructor: use `replace`.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new('a.txt', (name) => console.log('closed', name))
   * using guard = MyRc.getMut(rc)
   * guard?.set('b.txt')
   * ```
   */
  set(value: T): void {
    const block = RcMut.#live(this)
    // Not yet written, as against gone: a block whose value has died may never have another.
    if (!block.hasValue && block.strong > 0 && !block.member) return block.initialise(value)

    const { destroy } = block
    // Setting the value that is there ends no life: destroying it now would destroy it twice.
    if (Object.is(this.value, value)) return
    if (isAsyncOnly(disposableFor(this.value, destroy), Infinity)) throw needsAsyncDrop()
    // I2: the new value goes in first. The old one's destructor may throw, or look.
    runDestructor(this.replace(value), destroy)
  }

  /**
   * Puts `value` in the block, and returns the old one undestroyed. The caller owns it now.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new('draft')
   * using guard = MyRc.getMut(rc)
   * console.log(guard?.replace('sent'), guard?.value)
   * ```
   */
  replace(value: T): T {
    const block = written(RcMut.#live(this))
    const old = block.moveOut()
    block.initialise(value)
    return old
  }

  /**
   * Ends the write access, and unlocks the handle.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new('text')
   * const guard = MyRc.getMut(rc)
   * guard?.drop()
   * console.log(rc.value, guard)
   * ```
   */
  drop(): void {
    RcMut.#live(this).handleEnded(this)
    this.#unlock?.()
    // A dropped guard may be kept. It must keep neither the block nor the handle.
    this.#block = this.#unlock = undefined
  }

  /**
   * Drops the guard, unless that is already done.
   *
   * @example
   * ```ts
   * import { MyRc } from 'reinventing-rc'
   *
   * using rc = MyRc.new('draft')
   * {
   *   using guard = MyRc.getMut(rc)
   *   guard?.set('sent')
   * }
   * console.log(rc.value)
   * ```
   */
  [Symbol.dispose](): void {
    if (RcMut.#checked(this).#block) this.drop()
  }

  /** @internal */
  protected peek(): unknown {
    return this.value
  }

  /** The block. Throws `consumedGuard()` once the guard is dropped. */
  static #live<T>(guard: RcMut<T>): Block<T> {
    const block = RcMut.#checked(guard).#block
    // I6: the handle is unlocked, and may have been cloned since.
    if (!block) throw consumedGuard()
    return block
  }

  static #checked<T>(guard: RcMut<T>): RcMut<T> {
    if (isObject(guard) && #block in guard) return guard
    throw notAHandle('RcMut', guard)
  }
}
