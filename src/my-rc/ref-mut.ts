import type { Cell } from './cell.ts'
import { consumedGuard, isObject, notAHandle } from './misuse.ts'
import { Wrapper } from './wrapper.ts'

/**
 * A guard from `RefCell.borrowMut`: write access, and no other guard for as long as it lives.
 *
 * @example
 * ```ts
 * import { RefCell, type RefMut } from 'reinventing-rc'
 *
 * using writer: RefMut<string[]> = new RefCell(['a', 'b']).borrowMut()
 * console.log(writer)
 * ```
 */
export class RefMut<T> extends Wrapper {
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
   * The content, to change in place.
   *
   * @example
   * ```ts
   * import { RefCell } from 'reinventing-rc'
   *
   * using writer = new RefCell(['a', 'b']).borrowMut()
   * writer.value.push('c')
   * console.log(writer.value)
   * ```
   */
  get value(): T {
    return RefMut.#live(this).get()
  }

  /**
   * Puts `value` in the cell, and drops the old content, as `Cell.set` does.
   *
   * @example
   * ```ts
   * import { MyRc, RefCell } from 'reinventing-rc'
   *
   * const file = MyRc.new('a.txt', (name) => console.log('closed', name))
   * using writer = new RefCell<MyRc<string> | undefined>(file).borrowMut()
   * writer.set(undefined)
   * ```
   */
  set(value: T): void {
    RefMut.#live(this).set(value)
  }

  /**
   * Puts `value` in the cell, and returns the old content undropped.
   *
   * @example
   * ```ts
   * import { RefCell } from 'reinventing-rc'
   *
   * using writer = new RefCell('draft').borrowMut()
   * console.log(writer.replace('sent'), writer.value)
   * ```
   */
  replace(value: T): T {
    return RefMut.#live(this).replace(value)
  }

  /**
   * Ends the borrow.
   *
   * @example
   * ```ts
   * import { RefCell } from 'reinventing-rc'
   *
   * const cell = new RefCell('text')
   * cell.borrowMut().drop()
   * using reader = cell.tryBorrow()
   * console.log(reader)
   * ```
   */
  drop(): void {
    RefMut.#live(this)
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
   *   using writer = cell.borrowMut()
   * }
   * using reader = cell.tryBorrow()
   * console.log(reader)
   * ```
   */
  [Symbol.dispose](): void {
    if (RefMut.#cellOf(this)) this.drop()
  }

  /** @internal */
  protected peek(): unknown {
    return this.value
  }

  static #cellOf<T>(guard: RefMut<T>): Cell<T> | undefined {
    if (!isObject(guard) || !(#cell in guard)) throw notAHandle('RefMut')
    return guard.#cell
  }

  static #live<T>(guard: RefMut<T>): Cell<T> {
    const cell = RefMut.#cellOf(guard)
    if (!cell) throw consumedGuard()
    return cell
  }
}
