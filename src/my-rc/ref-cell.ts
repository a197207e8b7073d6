import { heap, NO_VALUE } from './block.ts'
import { dropFields, dropFieldsAsync } from './drop-fields.ts'
import { RcError } from './error.ts'
import { LENT, type Loan } from './guard.ts'
import { isObject, notAHandle } from './misuse.ts'
import { Ref } from './ref.ts'
import { RefMut } from './ref-mut.ts'
import type { Shared } from './shared.ts'
import { Slot } from './slot.ts'
import { AnyCell } from './wrapper.ts'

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
  readonly #slot: Slot<T>
  /** How many readers there are, or `WRITING`. */
  #borrows = 0
  /** Where each standing borrow began, oldest first. Only a checked heap can say. */
  #origins: Set<() => string | undefined> | undefined

  constructor(value: T) {
    const slot = new Slot(value)
    super(slot)
    this.#slot = slot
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
    const loan = this.#lend(() => (this.#borrows -= 1))
    return new Ref<T>(LENT, loan as Loan<Shared<T>>)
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
    const loan = this.#lend(() => (this.#borrows = 0))
    return new RefMut(LENT, loan)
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
    return RefCell.#checked(this).tryBorrow() ?? this.#refuse()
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
    return RefCell.#checked(this).tryBorrowMut() ?? this.#refuse()
  }

  /**
   * Puts `value` in, and returns the old content undropped. Refused while there is any guard.
   *
   * @example
   * ```ts
   * import { RefCell } from 'reinventing-rc'
   *
   * const lines = new RefCell(['a', 'b'])
   * console.log(lines.replace([]), lines)
   * ```
   */
  replace(value: T): T {
    return RefCell.#unborrowed(this).replace(value)
  }

  /**
   * Exchanges the contents of two cells, and drops neither. Refused while either has a guard.
   * It borrows both, so, as in Rust, a cell cannot be swapped with itself.
   *
   * @example
   * ```ts
   * import { RefCell } from 'reinventing-rc'
   *
   * const [front, back] = [new RefCell('old frame'), new RefCell('new frame')]
   * front.swap(back)
   * console.log(front, back)
   * ```
   */
  swap(other: RefCell<T>): void {
    const [ours, theirs] = [RefCell.#unborrowed(this), RefCell.#unborrowed(other)]
    if (ours === theirs) {
      throw new RcError(
        'already-borrowed',
        'A RefCell cannot be swapped with itself: that would take two writers (I6).',
      )
    }
    ours.replace(theirs.replace(ours.get()))
  }

  /**
   * Consumes the cell, and returns its content undropped. Refused while there is any guard.
   *
   * @example
   * ```ts
   * import { MyRc, RefCell } from 'reinventing-rc'
   *
   * const log = MyRc.new(new RefCell(['opened']))
   * console.log(MyRc.intoInner(log)?.intoInner())
   * ```
   */
  intoInner(): T {
    return RefCell.#unborrowed(this).take()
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
  override toJSON(key?: string): unknown {
    if (RefCell.#checked(this).#borrows === WRITING && this.#slot.content !== NO_VALUE)
      this.#refuse()
    return super.toJSON(key)
  }

  #lend(giveBack: () => void): Loan<T> {
    const loan = { cell: this, place: this.#slot, giveBack }
    const origin = heap?.callersLine?.()
    if (!origin) return loan
    const origins = (this.#origins ??= new Set()).add(origin)
    loan.giveBack = () => {
      origins.delete(origin)
      giveBack()
    }
    return loan
  }

  #refuse(): never {
    const holder = this.#borrows === WRITING ? 'a writer' : 'a reader'
    const lines = new Set([...(this.#origins ?? [])].flatMap((origin) => origin() ?? []))
    throw new RcError(
      'already-borrowed',
      `This RefCell is already borrowed by ${holder} (I6). Drop that guard first.` +
        [...lines].map((line) => `\n  borrowed at ${line}`).join(''),
    )
  }

  static #checked<T>(cell: RefCell<T>): RefCell<T> {
    if (!isObject(cell) || !(#slot in cell)) throw notAHandle('RefCell', cell)
    return cell
  }

  static #live<T>(cell: RefCell<T>): RefCell<T> {
    RefCell.#checked(cell).#slot.get() // throws once the content is dropped
    return cell
  }

  static #unborrowed<T>(cell: RefCell<T>): Slot<T> {
    return RefCell.#live(cell).#borrows === 0 ? cell.#slot : cell.#refuse()
  }
}
