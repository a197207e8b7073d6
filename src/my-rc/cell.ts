import { NO_VALUE, type NoValue } from './block.ts'
import { isAsyncOnly } from './destructor.ts'
import { dropFields, dropFieldsAsync } from './drop-fields.ts'
import { RcError } from './error.ts'
import { toJSON } from './inspect.ts'
import { isObject, needsAsyncDrop, notAHandle } from './misuse.ts'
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
  /** `NO_VALUE` once the cell is disposed of. */
  #content: T | NoValue

  constructor(value: T) {
    super()
    this.#content = value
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
    return Cell.#live(this)
  }

  /**
   * Puts `value` in, and drops the old content. To build the new content out of handles from the
   * old, take them out with `replace`.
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
    const old = Cell.#live(this)
    if (Object.is(old, value)) return
    if (isAsyncOnly(old)) throw needsAsyncDrop()
    // The new content goes in first. The old one's destructor may throw, or look.
    this.#content = value
    dropFields([old])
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
    const old = Cell.#live(this)
    this.#content = value
    return old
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

  /**
   * In JSON, a cell is its content.
   *
   * @example
   * ```ts
   * import { Cell } from 'reinventing-rc'
   *
   * console.log(JSON.stringify({ visits: new Cell(3) }))
   * ```
   */
  toJSON(key?: string): unknown {
    return toJSON(Cell.#live(this), key)
  }

  /** @internal */
  protected peek(): unknown {
    return this.get()
  }

  /** @internal */
  protected vacate(): unknown {
    const content = this.#content
    this.#content = NO_VALUE
    return content === NO_VALUE ? undefined : content
  }

  static #checked<T>(cell: Cell<T>): Cell<T> {
    if (!isObject(cell) || !(#content in cell)) throw notAHandle('Cell')
    return cell
  }

  static #live<T>(cell: Cell<T>): T {
    const content = Cell.#checked(cell).#content
    if (content !== NO_VALUE) return content
    throw new RcError(
      'consumed-handle',
      'This cell was already disposed of. Keep a handle to its owner for as long as you use it.',
    )
  }
}
