// The classes that come with `using`. An answer's types have them, and Node 20 does not.
import { defineDisposeSymbols } from './modules.ts'

// The methods below are named by them.
defineDisposeSymbols()

class SuppressedError extends Error {
  override readonly name = 'SuppressedError'
  readonly error: unknown
  readonly suppressed: unknown

  constructor(error: unknown, suppressed: unknown, message?: string) {
    super(message)
    this.error = error
    this.suppressed = suppressed
  }

  /** Compiled `using` makes its own, out of a plain Error. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'SuppressedError'
  }
}

abstract class Stack {
  #actions: (() => unknown)[] | undefined = []

  get disposed(): boolean {
    return !this.#actions
  }

  defer(action: () => unknown): void {
    const actions = this.#open()
    if (typeof action !== 'function') throw new TypeError('There is no function to dispose with.')
    actions.push(action)
  }

  adopt<T>(value: T, dispose: (value: T) => unknown): T {
    this.defer(() => dispose(value))
    return value
  }

  use<T>(value: T): T {
    this.#open()
    if (value !== null && value !== undefined) this.defer(this.disposerOf(value)?.bind(value))
    return value
  }

  move(): this {
    const moved = new (this.constructor as new () => this)()
    moved.#actions = this.#open()
    this.#actions = undefined
    return moved
  }

  protected abstract disposerOf(value: Partial<Disposable & AsyncDisposable>): () => unknown

  /** The last comes first. */
  protected take(): (() => unknown)[] {
    const actions = this.#actions ?? []
    this.#actions = undefined
    return actions.reverse()
  }

  protected throwAny(errors: unknown[]): void {
    if (errors.length > 0) throw errors.reduce((first, next) => new SuppressedError(next, first))
  }

  #open(): (() => unknown)[] {
    if (!this.#actions) throw new ReferenceError('The stack is already disposed.')
    return this.#actions
  }
}

class DisposableStack extends Stack {
  dispose(): void {
    const errors: unknown[] = []
    for (const action of this.take()) {
      try {
        action()
      } catch (error) {
        errors.push(error)
      }
    }
    this.throwAny(errors)
  }

  [Symbol.dispose](): void {
    this.dispose()
  }

  protected disposerOf(value: Disposable): () => unknown {
    return value[Symbol.dispose]
  }
}

class AsyncDisposableStack extends Stack {
  async disposeAsync(): Promise<void> {
    const errors: unknown[] = []
    for (const action of this.take()) {
      try {
        await action()
      } catch (error) {
        errors.push(error)
      }
    }
    this.throwAny(errors)
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.disposeAsync()
  }

  protected disposerOf(value: Disposable & AsyncDisposable): () => unknown {
    return value[Symbol.asyncDispose] ?? value[Symbol.dispose]
  }
}

export const disposalClasses = { SuppressedError, DisposableStack, AsyncDisposableStack }
