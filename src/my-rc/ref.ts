import { Guard, LENT } from './guard.ts'
import { isObject, mustBeFunction, notAHandle } from './misuse.ts'
import { selected } from './part.ts'
import type { Shared } from './shared.ts'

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
export class Ref<T> extends Guard<Shared<T>> {
  /** A `RefMut` has all that a `Ref` has. This tells them apart, for the compiler too. */
  readonly #reads = true

  /**
   * Another reader of the same value. The cell is borrowed until both are dropped.
   *
   * @example
   * ```ts
   * import { Ref, RefCell } from 'reinventing-rc'
   *
   * const cell = new RefCell('text')
   * const first = cell.borrow()
   * using second = Ref.clone(first)
   * first.drop()
   * console.log(second.value, cell.tryBorrowMut())
   * ```
   */
  static clone<T>(guard: Ref<T>): Ref<T> {
    const { cell, place } = Guard.loanOf(Ref.#checked(guard))
    return new Ref<T>(
      LENT,
      Guard.narrow(cell.borrow(), () => place),
    )
  }

  /**
   * A reader of the part that `select` returns, which takes over the borrow. It consumes `guard`,
   * even if `select` throws.
   *
   * @example
   * ```ts
   * import { Ref, RefCell } from 'reinventing-rc'
   *
   * const user = new RefCell({ name: 'Ada', tags: ['admin'] })
   * using tags = Ref.map(user.borrow(), ({ tags }) => tags)
   * console.log(tags.value, user.tryBorrowMut())
   * ```
   */
  static map<T, U>(guard: Ref<T>, select: (value: Shared<T>) => U): Ref<U> {
    Guard.loanOf(Ref.#checked(guard))
    mustBeFunction(select, 'select')
    const loan = Guard.narrow(guard, (value) => selected(select(value) as Shared<U>))
    return new Ref<U>(LENT, loan)
  }

  static #checked<T>(guard: Ref<T>): Ref<T> {
    if (!isObject(guard) || !(#reads in guard)) throw notAHandle('Ref', guard)
    return guard
  }
}
