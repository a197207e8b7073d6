import { assign } from './assign.ts'
import { dropFields, dropFieldsAsync } from './drop-fields.ts'
import { isObject, mustBeFunction, notAHandle } from './misuse.ts'
import { Slot } from './slot.ts'
import { AnyCell } from './wrapper.ts'

/**
 * A field that can be changed through a shared value, by swapping its content as a whole. The
 * cell owns its content, and drops it as `dropFields` would a field.
 *
 * @example
 * ```ts
 * import { Cell, MyRc } from 'reinventing-rc'
 *
 * using page = MyRc.new({ visits: new Cell(0) })
 * using other = page.clone()
 * other.value.visits.set(1)
 * console.log(page.value.visits.get())
 * ```
 */
export class Cell<T> extends AnyCell {
  readonly #slot: Slot<T>

  constructor(value: T) {
    const slot = new Slot(value)
    super(slot)
    this.#slot = slot
  }

  /**
   * The same as `new Cell(value)`.
   *
   * @example
   * ```ts
   * import { Cell } from 'reinventing-rc'
   *
   * console.log(Cell.new('draft'))
   * ```
   */
  static new<T>(value: T): Cell<T> {
    return new Cell(value)
  }

  /**
   * The content. It is still the cell's: clone a handle to keep it.
   *
   * @example
   * ```ts
   * import { Cell } from 'reinventing-rc'
   *
   * console.log(new Cell(7).get())
   * ```
   */
  get(): T {
    return Cell.#slotOf(this).get()
  }

  /**
   * Puts `value` in, and drops the old content, but for the handles that `value` holds too. It
   * looks for those as `dropFields` does, and not inside a cell or another handle. To move the old
   * content into one of those, take it out with `replace`.
   *
   * @example
   * ```ts
   * import { Cell, MyRc } from 'reinventing-rc'
   *
   * const open = (name: string) => MyRc.new(name, () => console.log('closed', name))
   * using current = new Cell(open('a.txt'))
   * current.set(open('b.txt'))
   * console.log('now editing', current.get().value)
   * ```
   */
  set(value: T): void {
    assign(Cell.#slotOf(this), value)
  }

  /**
   * Sets the cell to what `change` makes of its content: a `get`, and then a `set`.
   *
   * @example
   * ```ts
   * import { Cell } from 'reinventing-rc'
   *
   * const visits = new Cell(1)
   * visits.update((count) => count + 1)
   * console.log(visits.get())
   * ```
   */
  update(change: (content: T) => T): void {
    const slot = Cell.#slotOf(this)
    const old = slot.get()
    mustBeFunction(change, 'change')
    assign(slot, change(old))
  }

  /**
   * Puts `value` in, and returns the old content undropped. The caller owns it now.
   *
   * @example
   * ```ts
   * import { Cell } from 'reinventing-rc'
   *
   * const status = new Cell('draft')
   * console.log(status.replace('sent'), status.get())
   * ```
   */
  replace(value: T): T {
    return Cell.#slotOf(this).replace(value)
  }

  /**
   * Consumes the cell, and returns its content undropped. The caller owns it now.
   *
   * @example
   * ```ts
   * import { Cell, MyRc } from 'reinventing-rc'
   *
   * using cell = new Cell(MyRc.new('a.txt', (name) => console.log('closed', name)))
   * using file = cell.intoInner()
   * console.log(file.value)
   * ```
   */
  intoInner(): T {
    return Cell.#slotOf(this).take()
  }

  /**
   * Drops the content, unless that is already done. The cell refuses every use after it.
   *
   * @example
   * ```ts
   * import { Cell, MyRc } from 'reinventing-rc'
   *
   * {
   *   using cell = new Cell(MyRc.new('file', () => console.log('closed')))
   * }
   * console.log('after the scope')
   * ```
   */
  [Symbol.dispose](): void {
    dropFields(Cell.#checked(this))
  }

  /**
   * The same, waiting for the content's async destructors.
   *
   * @example
   * ```ts
   * import { Cell } from 'reinventing-rc'
   *
   * await using cell = new Cell({ [Symbol.asyncDispose]: async () => console.log('closed') })
   * ```
   */
  async [Symbol.asyncDispose](): Promise<void> {
    await dropFieldsAsync(Cell.#checked(this))
  }

  static #checked<T>(cell: Cell<T>): Cell<T> {
    if (!isObject(cell) || !(#slot in cell)) throw notAHandle('Cell', cell)
    return cell
  }

  static #slotOf<T>(cell: Cell<T>): Slot<T> {
    return Cell.#checked(cell).#slot
  }
}
