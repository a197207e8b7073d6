import { dropFields, MyRc, MyWeak } from 'reinventing-rc'
import type { Traceable, Visit } from 'reinventing-rc/tracing'

/** What a variable of the script can hold. */
export type Value = number | MyRc<Closure> | Value[]

/** The variables of one call. It owns every handle that it is given. */
export class Scope implements Traceable {
  readonly #variables = new Map<string, Value>()
  readonly #parent: MyRc<Scope> | undefined
  /** For stack traces only. */
  readonly #caller: MyWeak<Scope>

  constructor(parent?: MyRc<Scope>, caller = MyWeak.new<Scope>()) {
    this.#parent = parent
    this.#caller = caller
  }

  set(name: string, value: Value): void {
    const old = this.#variables.get(name)
    this.#variables.set(name, value)
    dropFields([old])
  }

  trace(visit: Visit): void {
    // The strong handles that the destructor drops. `#caller` is no part of `strong`.
    if (this.#parent) visit(this.#parent)
    for (const value of this.#variables.values()) traceValue(value, visit)
  }

  [Symbol.dispose](): void {
    dropFields([this.#variables, this.#parent, this.#caller])
  }
}

/** A function, which owns the scope that it was written in. */
export class Closure implements Traceable {
  readonly #scope: MyRc<Scope>

  constructor(scope: MyRc<Scope>) {
    this.#scope = scope
  }

  trace(visit: Visit): void {
    visit(this.#scope)
  }

  [Symbol.dispose](): void {
    this.#scope.drop()
  }
}

/** An array is part of this value, so we go in. A handle leads to another, so we stop. */
function traceValue(value: Value, visit: Visit): void {
  if (value instanceof MyRc) visit(value)
  else if (Array.isArray(value)) for (const item of value) traceValue(item, visit)
}
