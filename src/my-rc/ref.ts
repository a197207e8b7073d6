import type { Cell } from './cell.ts'
import { consumedGuard, isObject, notAHandle } from './misuse.ts'
import type { Shared } from './shared.ts'
import { Wrapper } from './wrapper.ts'

/**
 * A guard from `RefCell.borrow`: read access, and no writer for as long as it lives.
 *
 * @example
 * ```ts
 * import { type Ref, RefCell } from 'reinventing-rc'
 *
 * using reader: Ref<string[]> = new RefCell(['a', 'b']).borrow()
 * console.log(reader)
 * ```
 */
export class Ref<T> extends Wrapper {
  /** `undefined` once the guard is dropped. */
  #cell: Cell<T> | undefined
  readonly #giveBack: () => void

  /** @internal */
  constructor(cell: Cell<T>, giveBack: () => void) {
    super()
    this.#cell = cell
    this.#giveBack = giveBack
  }

  /**
   * The content, read-only.
   *
   * @example
   * ```ts
   * import { RefCell } from 'reinventing-rc'
   *
   * using reader = new RefCell(['a', 'b']).borrow()
   * console.log(reader.value.length)
   * ```
   */
  get value(): Shared<T> {
    return Ref.#live(this).get() as Shared<T>
  }

  /**
   * Ends the borrow.
   *
   * @example
   * ```ts
   * import { RefCell } from 'reinventing-rc'
   *
   * const cell = new RefCell('text')
   * cell.borrow().drop()
   * using writer = cell.tryBorrowMut()
   * console.log(writer)
   * ```
   */
  drop(): void {
    Ref.#live(this)
    this.#cell = undefined
    this.#giveBack()
  }

  /**
   * Drops the guard, unless that is already done.
   *
   * @example
   * ```ts
   * import { RefCell } from 'reinventing-rc'
   *
   * const cell = new RefCell('text')
   * {
   *   using reader = cell.borrow()
   * }
   * using writer = cell.tryBorrowMut()
   * console.log(writer)
   * ```
   */
  [Symbol.dispose](): void {
    if (Ref.#cellOf(this)) this.drop()
  }

  /** @internal */
  protected peek(): unknown {
    return this.value
  }

  static #cellOf<T>(guard: Ref<T>): Cell<T> | undefined {
    if (!isObject(guard) || !(#cell in guard)) throw notAHandle('Ref')
    return guard.#cell
  }

  static #live<T>(guard: Ref<T>): Cell<T> {
    const cell = Ref.#cellOf(guard)
    if (!cell) throw consumedGuard()
    return cell
  }
}
