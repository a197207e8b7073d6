import { NO_VALUE } from './block.ts'
import { RcError } from './error.ts'
import { type InspectArguments, print, toJSON } from './inspect.ts'
import type { Slot } from './slot.ts'
import { INSPECT, OWNED } from './symbols.ts'

const SLOT: unique symbol = Symbol('slot')

/**
 * What cells and guards share. A bundler must keep every class that has a symbol of ours as a key,
 * so those members live here, and a program that uses no cell ships none.
 */
export abstract class Wrapper {
  /** The value inside, whoever has borrowed it. Refused once the wrapper is consumed. @internal */
  protected abstract peek(): unknown

  /**
   * The value as a string. Once that is gone, it says so and does not throw.
   *
   * @example
   * ```ts
   * import { RefCell } from 'reinventing-rc'
   *
   * const reader = new RefCell('Ada').borrow()
   * console.log(`Hello, ${reader}`)
   * reader.drop()
   * console.log(`${reader}`)
   * ```
   */
  toString(): string {
    return this.show(String)
  }

  /**
   * In JSON, a cell or a guard is its value. Once that is gone, it is a string that says so.
   *
   * @example
   * ```ts
   * import { Cell } from 'reinventing-rc'
   *
   * const visits = new Cell(3)
   * console.log(JSON.stringify({ visits }))
   * visits.intoInner()
   * console.log(JSON.stringify({ visits }))
   * ```
   */
  toJSON(key?: string): unknown {
    return this.show((value) => toJSON(value, key))
  }

  /** @internal */
  private show<R>(format: (value: unknown) => R): R | string {
    let value: unknown
    try {
      value = this.peek()
    } catch (error) {
      if (error instanceof RcError) return `${this.constructor.name} <${error.code}>`
      throw error
    }
    return format(value)
  }

  /** Vue makes no Proxy of an object with a tag, and a Proxy would hide our fields. @internal */
  get [Symbol.toStringTag](): string {
    return this.constructor.name
  }

  /** @internal */
  get [OWNED](): unknown {
    return this.peek()
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return print(this, how, () => ({ value: this.peek() }))
  }
}

/** What drop glue knows of `Cell` and `RefCell`. */
export abstract class AnyCell extends Wrapper {
  /**
   * Not a `#` field, so that `toEqual` and `deepStrictEqual` compare the contents. A symbol, so that
   * `Object.keys` does not list it.
   * @internal
   */
  readonly [SLOT]: Slot<unknown>

  /** @internal */
  constructor(slot: Slot<unknown>) {
    super()
    this[SLOT] = slot
  }

  /** @internal */
  protected peek(): unknown {
    return this[SLOT].get()
  }
}

/** Ends a cell's life, and hands over its content, if it is still there, for the caller to drop. */
export function takeContent(cell: AnyCell): unknown {
  const slot = cell[SLOT]
  return slot.content === NO_VALUE ? undefined : slot.take()
}
