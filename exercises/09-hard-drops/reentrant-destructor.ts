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
    // TODO: mend this
    this.#assets.get(name)?.drop()
    this.#assets.delete(name)
  }

  /** Takes over `asset`, and drops the one that had its name. */
  put(name: string, asset: MyRc<T>): void {
    // TODO: mend this
    this.#assets.get(name)?.drop()
    this.#assets.set(name, asset)
  }

  /** Drops every asset. */
  clear(): void {
    // TODO: mend this
    for (const asset of this.#assets.values()) asset.drop()
    this.#assets.clear()
  }
}
