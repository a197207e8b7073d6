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
    // TODO: report each strong handle that this scope holds.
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
    // TODO: the same for a closure.
  }

  [Symbol.dispose](): void {
    this.#scope.drop()
  }
}
