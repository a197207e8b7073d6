import { type MyRc, throwAll } from 'reinventing-rc'

/** Owns one handle for each name. */
export class AssetStore<T> {
  readonly #assets = new Map<string, MyRc<T>>()

  /** A new handle to the asset of that name, for the caller to drop. */
  get(name: string): MyRc<T> | undefined {
    return this.#assets.get(name)?.clone()
  }

  /** Drops the asset of that name, if there is one. */
  remove(name: string): void {
    const old = this.#assets.get(name)
    this.#assets.delete(name)
    // Last, because the destructor may use the store, or throw.
    old?.drop()
  }

  /** Takes over `asset`, and drops the one that had its name. */
  put(name: string, asset: MyRc<T>): void {
    const old = this.#assets.get(name)
    this.#assets.set(name, asset)
    old?.drop()
  }

  /** Drops every asset. */
  clear(): void {
    const errors: unknown[] = []
    // The map's own iterator, so that we see what destructors add and remove.
    for (const name of this.#assets.keys()) {
      try {
        this.remove(name)
      } catch (error) {
        errors.push(error)
      }
    }
    throwAll(errors)
  }
}
