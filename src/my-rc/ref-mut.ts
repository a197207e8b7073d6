import { assign } from './assign.ts'
import { Guard, LENT } from './guard.ts'
import { isObject, mustBeFunction, notAHandle } from './misuse.ts'
import { field, selected } from './part.ts'
import type { Place } from './slot.ts'

const KEY_TYPES = ['string', 'number', 'symbol']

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
export class RefMut<T> extends Guard<T> {
  /** Only a guard with this mark may write. */
  readonly #writes = true

  /**
   * A writer of one part, which takes over the borrow. It consumes `guard`, even if `select` throws.
   *
   * Given a function, the new guard can change the part in place, and refuses `set` and `replace`
   * with `not-assignable`. Given the key of a field, it can do all three.
   *
   * @example
   * ```ts
   * import { RefCell, RefMut } from 'reinventing-rc'
   *
   * const user = new RefCell({ name: 'Ada', tags: ['admin'] })
   * {
   *   using tags = RefMut.map(user.borrowMut(), ({ tags }) => tags)
   *   tags.value.push('author')
   * }
   * {
   *   using name = RefMut.map(user.borrowMut(), 'name')
   *   name.set('Grace')
   * }
   * console.log(user)
   * ```
   */
  static map<T, U>(guard: RefMut<T>, select: (value: T) => U): RefMut<U>
  static map<T extends object, K extends keyof T>(guard: RefMut<T>, key: K): RefMut<T[K]>
  static map<T>(guard: RefMut<T>, select: keyof T | ((value: T) => unknown)): RefMut<unknown> {
    const hasFields = isObject(RefMut.#place(guard).get())
    if (!hasFields || !KEY_TYPES.includes(typeof select)) mustBeFunction(select, 'select')
    const choose = (value: T): Place<unknown> =>
      typeof select === 'function' ? selected(select(value)) : field(value, select)
    return new RefMut(LENT, Guard.narrow(guard, choose))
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
    assign(RefMut.#place(this), value)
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
    return RefMut.#place(this).replace(value)
  }

  static #place<T>(guard: RefMut<T>): Place<T> {
    if (!isObject(guard) || !(#writes in guard)) throw notAHandle('RefMut', guard)
    return Guard.loanOf(guard).place
  }
}
