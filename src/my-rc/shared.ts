/**
 * A deep read-only view of `T`: what Rust writes as `&T`. It exists at compile time only.
 *
 * Functions pass through as they are. So do classes with private members, handles among them,
 * because they guard their own state.
 */
export type Shared<T> = T extends (...args: never[]) => unknown
  ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<Shared<K>, Shared<V>>
    : T extends ReadonlySet<infer V>
      ? ReadonlySet<Shared<V>>
      : T extends readonly unknown[]
        ? { readonly [K in keyof T]: Shared<T[K]> }
        : T extends object
          ? PublicPart<T> extends T
            ? { readonly [K in keyof T]: Shared<T[K]> }
            : T
          : T

/** A mapped type drops private members, so this is a `T` only if `T` has none. */
type PublicPart<T> = { [K in keyof T]: T[K] }
