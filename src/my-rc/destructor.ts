import { OWNED } from './symbols.ts'

/** A synchronous drop cannot wait for a promise. The compiler's error quotes this name. */
type NoPromise_UseMyRc_newAsync =
  void | null | boolean | number | bigint | string | symbol | (object & { then?: never })

/**
 * Ends a value's life. It runs once, when the last strong handle is dropped. It may not return a
 * promise: `MyRc.newAsync` takes one that does.
 *
 * @example
 * ```ts
 * import { type Destructor, MyRc } from 'reinventing-rc'
 *
 * const close: Destructor<number> = (descriptor) => console.log('closing', descriptor)
 * MyRc.new(3, close).drop()
 * ```
 */
export type Destructor<T> = (value: T) => NoPromise_UseMyRc_newAsync

/**
 * A destructor once it is in a block. Written as a method, so that it does not stop a handle to a
 * `Dog` from being used as a handle to an `Animal`.
 */
export type StoredDestructor<T> = { destroy(value: T): void }['destroy'] & { [ASYNC]?: true }

const ASYNC: unique symbol = Symbol()

/** Marks a destructor as one to await. The mark is on the function, so no block pays for it. */
export function markAsync<T>(destroy: (value: T) => unknown): Destructor<T> {
  // A new function, because the caller's may be in use elsewhere.
  return Object.assign((value: T) => destroy(value) as void, { [ASYNC]: true })
}

export function isSynchronous<T>(destroy: StoredDestructor<T> | undefined): boolean {
  return destroy !== undefined && destroy[ASYNC] === undefined
}

export function isDisposable(value: unknown): value is Disposable {
  return hasMethod(value, Symbol.dispose)
}

export function isAsyncDisposable(value: unknown): value is AsyncDisposable {
  return hasMethod(value, Symbol.asyncDispose)
}

function hasMethod(value: unknown, key: symbol): boolean {
  try {
    return typeof (value as Record<symbol, unknown> | undefined)?.[key] === 'function'
  } catch (error) {
    // A strict Proxy, such as a config object, throws when asked for a key that it lacks.
    if (key in (value as object)) throw error
    return false
  }
}

/** Runs `destroy` if there is one, else the value's own `[Symbol.dispose]`, else nothing. */
export function runDestructor<T>(value: T, destroy?: StoredDestructor<T>): void {
  if (destroy) destroy(value)
  else if (isDisposable(value)) value[Symbol.dispose]()
}

/** The same, but the value's `[Symbol.asyncDispose]` comes before its `[Symbol.dispose]`. */
export function runAsyncDestructor<T>(value: T, destroy?: StoredDestructor<T>): unknown {
  if (destroy) return destroy(value)
  return isAsyncDisposable(value) ? value[Symbol.asyncDispose]() : runDestructor(value)
}

/** What stands for `value` when we ask how it ends: nothing, if a plain `destroy` ends it. */
export function disposableFor<T>(value: T, destroy: StoredDestructor<T> | undefined): unknown {
  if (!destroy) return value
  return destroy[ASYNC] ? asyncDisposable(value, destroy) : undefined
}

function asyncDisposable<T>(value: T, destroy: StoredDestructor<T>): AsyncDisposable {
  return { [Symbol.asyncDispose]: async () => destroy(value) }
}

/**
 * Whether `value` can be disposed of only asynchronously. It looks through handles and cells, so
 * that a `MyRc<RefCell<Socket>>` is refused while there is still a handle to try again with.
 * Without a `limit`, each link of a chain of handles would search all the links after it.
 */
export function isAsyncOnly(value: unknown, limit = 8): boolean {
  // Wrappers can form a ring. The search comes back to a mark that moves ever more seldom.
  let mark: unknown
  try {
    for (let i = 1; i <= limit && value !== mark && isAsyncDisposable(value); i++) {
      if (!isDisposable(value)) return true
      if (Number.isInteger(Math.log2(i))) mark = value
      value = (value as { [OWNED]?: unknown })[OWNED]
    }
  } catch {
    // A revoked proxy, say. Its destructor will throw the same, and the block will still be freed.
  }
  return false
}
