/**
 * A deep read-only view of `T`: what Rust writes as `&T`. It exists at compile time only.
 *
 * Arrays, maps and sets lose the methods that change them. Dates and binary data keep theirs, so
 * that a shared `Buffer` still passes as a `Buffer`, but to call one is an error. Functions pass
 * through as they are. So do classes with private members, cells and handles among them, and
 * sources of events, such as sockets and streams, because they guard their own state.
 *
 * @example
 * ```ts
 * import { MyRc, type Shared } from 'reinventing-rc'
 *
 * function total(order: Shared<{ prices: number[] }>): number {
 *   return order.prices.reduce((sum, price) => sum + price, 0)
 * }
 * using order = MyRc.new({ prices: [3, 4] })
 * console.log(total(order.value))
 * ```
 */
export type Shared<T> = T extends (...args: never[]) => unknown
  ? T
  : T extends readonly unknown[]
    ? SharedList<T>
    : T extends object
      ? PublicPart<T> extends T
        ? SharedObject<T>
        : T
      : T

/** A mapped type drops private members, so this is a `T` only if `T` has none. */
type PublicPart<T> = { [K in keyof T]: T[K] }

/**
 * The compiler expands a mapped array at once, and for ever if it contains itself. It is lazy
 * about one that is written out, so the shapes that recursive data takes are written out.
 *
 * A mapped branch must come first, though. Meeting it is what makes the compiler compare handles
 * by their members, so that a `MyRc<Dog>` passes as a `MyRc<Animal>`.
 */
type SharedList<T extends readonly unknown[]> = T extends readonly [unknown]
  ? SharedFields<T>
  : T extends readonly [infer A, infer B]
    ? readonly [Shared<A>, Shared<B>]
    : T extends readonly [infer A, infer B, infer C]
      ? readonly [Shared<A>, Shared<B>, Shared<C>]
      : T[number][] extends T
        ? readonly Shared<T[number]>[]
        : SharedFields<T>

type SharedFields<T> = { readonly [K in keyof T]: Shared<T[K]> }

type SharedObject<T> =
  T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<Shared<K>, Shared<V>>
    : T extends ReadonlySet<infer V>
      ? ReadonlySet<Shared<V>>
      : T extends WeakMap<infer K, infer V>
        ? Pick<WeakMap<K, Shared<V>>, 'get' | 'has'>
        : T extends WeakSet<infer K>
          ? Pick<WeakSet<K>, 'has'>
          : T extends Date | DataView
            ? Refusing<T, `set${string}`>
            : T extends ArrayBufferView
              ? SharedBytes<T>
              : T extends Emitter
                ? T
                : SharedFields<T>

/** Node's `EventEmitter` or an `EventTarget`. Their declared types hide that they have private state. */
type Emitter =
  | Record<'emit' | 'removeAllListeners', unknown>
  | Record<'dispatchEvent' | 'addEventListener', unknown>

/** A typed array, or Node's `Buffer`. A `subarray` is the same memory, so it is read-only too. */
type SharedBytes<T> = Refusing<{ [K in keyof T as Exclude<K, 'subarray'>]: T[K] }, ByteWriter> & {
  subarray(begin?: number, end?: number): SharedBytes<T>
}

type ByteWriter =
  'copyWithin' | 'fill' | 'reverse' | 'sort' | `${'set' | 'swap' | 'write'}${string}`

/** Nothing has this `this`, so the method fits wherever the real one does, and cannot be called. */
type Refused = (this: 'a value that is not shared', ...args: unknown[]) => never

type Refusing<T, Method> = { readonly [K in keyof T]: K extends Method ? Refused : T[K] }
