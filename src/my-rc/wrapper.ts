import { type InspectArguments, print } from './inspect.ts'
import { INSPECT, OWNED } from './symbols.ts'

/**
 * What cells and guards share. A bundler must keep every class that has a symbol of ours as a key,
 * so those members live here, and a program that uses no cell ships none.
 */
export abstract class Wrapper {
  /** The value inside, whoever has borrowed it. Refused once the wrapper is consumed. @internal */
  protected abstract peek(): unknown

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
  /** Returns the content, if it is still there, and refuses every use from now on. @internal */
  protected abstract vacate(): unknown
}

/** Ends a cell's life, and hands over its content for the caller to drop. */
export function takeContent(cell: AnyCell): unknown {
  // Brackets are TypeScript's way past `protected`, which is there to hide it from users.
  return cell['vacate']()
}
