import { OWNED } from './symbols.ts'

/** Anything but a promise: a synchronous drop cannot wait for one. */
type NotAPromise =
  void | null | boolean | number | bigint | string | symbol | (object & { then?: never })

/**
 * Ends a value's life. It runs once, when the last strong handle is dropped. It may not return a
 * promise: give the value a `[Symbol.asyncDispose]` for that.
 *
 * @example
 * ```ts
 * import { type Destructor, MyRc } from 'reinventing-rc'
 *
 * const close: Destructor<number> = (descriptor) => console.log('closing', descriptor)
 * MyRc.new(3, close).drop()
 * ```
 */
export type Destructor<T> = (value: T) => NotAPromise

/**
 * A destructor once it is in a block. Written as a method, so that it does not stop a handle to a
 * `Dog` from being used as a handle to an `Animal`.
 */
export type StoredDestructor<T> = { destroy(value: T): void }['destroy']

export function isDisposable(value: unknown): value is Disposable {
  return typeof (value as Partial<Disposable> | undefined)?.[Symbol.dispose] === 'function'
}

export function isAsyncDisposable(value: unknown): value is AsyncDisposable {
  return (
    typeof (value as Partial<AsyncDisposable> | undefined)?.[Symbol.asyncDispose] === 'function'
  )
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

/** With no limit, each link of a chain of handles would search all the links after it. */
const WRAPPERS_SEARCHED = 8

/**
 * Whether `value` can be disposed of only asynchronously. It looks through handles and cells, so
 * that a `MyRc<RefCell<Socket>>` is refused while there is still a handle to try again with.
 */
export function isAsyncOnly(value: unknown): boolean {
  try {
    for (let i = 0; i < WRAPPERS_SEARCHED && isAsyncDisposable(value); i++) {
      if (!isDisposable(value)) return true
      value = (value as { [OWNED]?: unknown })[OWNED]
    }
  } catch {
    // A revoked proxy, say. Its destructor will throw the same, and the block will still be freed.
  }
  return false
}
