import { consumedGuard, isObject, notAHandle } from './misuse.ts'
import type { Place } from './slot.ts'
import { OWNED } from './symbols.ts'
import { Wrapper } from './wrapper.ts'

/** The constructor asks for this, so that nobody can make a guard that no cell counts. @internal */
export const LENT: unique symbol = Symbol()

/** One borrow of a `RefCell`. `map` passes it on from one guard to the next. @internal */
export interface Loan<T> {
  cell: Wrapper & { borrow(): Guard<unknown> }
  /** The part of the cell that is lent. */
  place: Place<T>
  giveBack(): void
}

/** What `Ref` and `RefMut` share: a borrow that lasts until the guard is dropped. */
export abstract class Guard<T> extends Wrapper {
  /** `undefined` once the guard is dropped or mapped. */
  #loan: Loan<T> | undefined

  /** @internal */
  constructor(key: typeof LENT, loan: Loan<T>) {
    super()
    if (key !== LENT) throw notAHandle(new.target.name)
    this.#loan = loan
  }

  /**
   * What is borrowed: read-only through a `Ref`, and to change in place through a `RefMut`.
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
    return Guard.loanOf(this).place.get()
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
    Guard.#take(this).giveBack()
  }

  /**
   * Drops the guard, unless it is already dropped or mapped.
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
    if (Guard.#checked(this).#loan) this.drop()
  }

  /** @internal */
  protected peek(): unknown {
    return this.value
  }

  /** Refused if the guard is consumed, or if its cell is. @internal */
  protected static loanOf<T>(guard: Guard<T>): Loan<T> {
    const loan = Guard.#live(guard)
    void loan.cell[OWNED] // throws once the content is dropped
    return loan
  }

  /** Consumes `guard`, and narrows its loan to the place that `choose` finds. @internal */
  protected static narrow<T, U>(guard: Guard<T>, choose: (value: T) => Place<U>): Loan<U> {
    const { value } = guard
    const loan = Guard.#take(guard)
    try {
      return { ...loan, place: choose(value) }
    } catch (error) {
      // As in Rust, where the guard has moved into the call and is dropped as that unwinds.
      loan.giveBack()
      throw error
    }
  }

  static #checked<T>(guard: Guard<T>): Guard<T> {
    if (isObject(guard) && #loan in guard) return guard
    throw notAGuard(guard)
  }

  static #live<T>(guard: Guard<T>): Loan<T> {
    const loan = Guard.#checked(guard).#loan
    if (!loan) throw consumedGuard()
    return loan
  }

  static #take<T>(guard: Guard<T>): Loan<T> {
    const loan = Guard.#live(guard)
    guard.#loan = undefined
    return loan
  }
}

function notAGuard(given: unknown): Error {
  return notAHandle(given instanceof Guard ? given.constructor.name : 'Ref or RefMut', given)
}
