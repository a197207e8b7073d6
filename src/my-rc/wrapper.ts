import { NO_VALUE } from './block.ts'
import { type InspectArguments, print } from './inspect.ts'
import { INSPECT, OWNED } from './symbols.ts'

/**
 * What cells and guards share. A bundler must keep every class that has a symbol of ours as a key,
 * so those members live here, and a program that uses no cell ships none.
 */
export abstract class Wrapper {
  /** The value inside, whoever has borrowed it, or `NO_VALUE`. @internal */
  protected abstract peek(): unknown

  /** @internal */
  get [OWNED](): unknown {
    return this.peek()
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return print(this, how, () => {
      const value = this.peek()
      return value === NO_VALUE ? 'consumed' : { value }
    })
  }
}

/** What drop glue knows of `Cell` and `RefCell`. */
export abstract class AnyCell extends Wrapper {
  /** Lets go of the content, and refuses every use from now on. @internal */
  protected abstract vacate(): void
}

/** Ends a cell's life, and hands over its content for the caller to drop. */
export function takeContent(cell: AnyCell): unknown {
  const content = cell[OWNED]
  // Brackets are TypeScript's way past `protected`, which is there to hide it from users.
  cell['vacate']()
  return content
}
