import { Cell } from './cell.ts'
import { dropFields, dropFieldsAsync } from './drop-fields.ts'
import { RcError } from './error.ts'
import { isObject, notAHandle } from './misuse.ts'
import { Ref } from './ref.ts'
import { RefMut } from './ref-mut.ts'
import { AnyCell, takeContent } from './wrapper.ts'

const WRITING = -1

/**
 * A field that can be changed in place through a shared value. It lends its content to any number
 * of readers or to one writer, and checks that rule (I6) as the program runs.
 *
 * @example
 * ```ts
 * import { MyRc, RefCell } from 'reinventing-rc'
 *
 * using log = MyRc.new(new RefCell(['opened']))
 * using other = log.clone()
 * {
 *   using lines = other.value.borrowMut()
 *   lines.value.push('saved')
 * }
 * using lines = log.value.borrow()
 * console.log(lines.value)
 * ```
 */
export class RefCell<T> extends AnyCell {
  readonly #cell: Cell<T>
  /** How many readers there are, or `WRITING`. */
  #borrows = 0

  constructor(value: T) {
    super()
    this.#cell = new Cell(value)
  }

  /**
   * The same as `new RefCell(value)`.
   *
   * @example
   * ```ts
   * import { RefCell } from 'reinventing-rc'
   *
   * console.log(RefCell.new([1, 2]))
   * ```
   */
  static new<T>(value: T): RefCell<T> {
    return new RefCell(value)
  }

  /**
   * A guard to read through, or `undefined` while there is a writer.
   *
   * @example
   * ```ts
   * import { RefCell } from 'reinventing-rc'
   *
   * const cell = new RefCell('text')
   * using writer = cell.borrowMut()
   * console.log(cell.tryBorrow())
   * ```
   */
  tryBorrow(): Ref<T> | undefined {
    if (RefCell.#live(this).#borrows === WRITING) return undefined
    this.#borrows += 1
    return new Ref(this.#cell, () => (this.#borrows -= 1))
  }

  /**
   * A guard to write through, or `undefined` while there is any other guard.
   *
   * @example
   * ```ts
   * import { RefCell } from 'reinventing-rc'
   *
   * const cell = new RefCell('text')
   * using reader = cell.borrow()
   * console.log(cell.tryBorrowMut())
   * ```
   */
  tryBorrowMut(): RefMut<T> | undefined {
    // I6: a writer is alone.
    if (RefCell.#live(this).#borrows !== 0) return undefined
    this.#borrows = WRITING
    return new RefMut(this.#cell, () => (this.#borrows = 0))
  }

  /**
   * A guard to read through. Refused with `already-borrowed` while there is a writer.
   *
   * @example
   * ```ts
   * import { RefCell } from 'reinventing-rc'
   *
   * const cell = new RefCell('text')
   * using first = cell.borrow()
   * using second = cell.borrow()
   * console.log(first.value, second.value)
   * ```
   */
  borrow(): Ref<T> {
    return RefCell.#checked(this).tryBorrow() ?? refuse(this.#borrows)
  }

  /**
   * A guard to write through. Refused with `already-borrowed` while there is any other guard.
   *
   * @example
   * ```ts
   * import { RefCell } from 'reinventing-rc'
   *
   * const cell = new RefCell({ visits: 0 })
   * using writer = cell.borrowMut()
   * writer.value.visits += 1
   * console.log(writer.value)
   * ```
   */
  borrowMut(): RefMut<T> {
    return RefCell.#checked(this).tryBorrowMut() ?? refuse(this.#borrows)
  }

  /**
   * Drops the content, unless that is already done. A forgotten guard does not stop it: from then
   * on, that guard can only be dropped.
   *
   * @example
   * ```ts
   * import { MyRc, RefCell } from 'reinventing-rc'
   *
   * const files = new RefCell([MyRc.new('a.txt', (name) => console.log('closed', name))])
   * MyRc.new(files).drop()
   * ```
   */
  [Symbol.dispose](): void {
    dropFields(RefCell.#checked(this))
  }

  /**
   * The same, waiting for the content's async destructors.
   *
   * @example
   * ```ts
   * import { MyRc, RefCell } from 'reinventing-rc'
   *
   * const socket = { [Symbol.asyncDispose]: async () => console.log('closed') }
   * await MyRc.new(new RefCell(socket)).dropAsync()
   * ```
   */
  async [Symbol.asyncDispose](): Promise<void> {
    await dropFieldsAsync(RefCell.#checked(this))
  }

  /**
   * In JSON, a cell is its content. That is a read, so it is refused while there is a writer.
   *
   * @example
   * ```ts
   * import { RefCell } from 'reinventing-rc'
   *
   * console.log(JSON.stringify({ tags: new RefCell(['new']) }))
   * ```
   */
  toJSON(key?: string): unknown {
    RefCell.#checked(this).borrow().drop()
    return this.#cell.toJSON(key)
  }

  /** @internal */
  protected peek(): unknown {
    return this.#cell.get()
  }

  /** @internal */
  protected vacate(): unknown {
    return takeContent(this.#cell)
  }

  static #checked<T>(cell: RefCell<T>): RefCell<T> {
    if (!isObject(cell) || !(#cell in cell)) throw notAHandle('RefCell')
    return cell
  }

  static #live<T>(cell: RefCell<T>): RefCell<T> {
    RefCell.#checked(cell).#cell.get() // throws once the content is dropped
    return cell
  }
}

function refuse(borrows: number): never {
  const holder = borrows === WRITING ? 'a writer' : 'a reader'
  throw new RcError(
    'already-borrowed',
    `This RefCell is already borrowed by ${holder} (I6). Drop that guard first.`,
  )
}
