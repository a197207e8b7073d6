import './symbols.ts'

/** Anything but a promise: a synchronous drop cannot wait for one. */
type NotAPromise =
  void | null | boolean | number | bigint | string | symbol | (object & { then?: never })

/** Ends a value's life. It runs once, when the last strong handle is dropped. */
export type Destructor<T> = (value: T) => NotAPromise

/**
 * A destructor once it is in a block. Written as a method, so that it does not stop a handle to a
 * `Dog` from being used as a handle to an `Animal`.
 */
export type StoredDestructor<T> = { destroy(value: T): void }['destroy']

export function isDisposable(value: unknown): value is Disposable {
  return typeof (value as Partial<Disposable> | undefined)?.[Symbol.dispose] === 'function'
}

/** Runs `destroy` if there is one, else the value's own `[Symbol.dispose]`, else nothing. */
export function runDestructor<T>(value: T, destroy: Destructor<T> | undefined): void {
  if (destroy) destroy(value)
  else if (isDisposable(value)) value[Symbol.dispose]()
}
