import { MyRc, type MyWeak } from 'reinventing-rc'

export interface Observer {
  notify(message: string): void
}

/** Passes messages to observers, and keeps none of them alive. */
export class ObserverList {
  // A set keeps its order, and unlike an array it can lose entries during a loop.
  readonly #entries = new Set<MyWeak<Observer>>()

  /** Adds an observer to the end of the list. `observer` is lent. */
  subscribe(observer: MyRc<Observer>): void {
    this.#entries.add(MyRc.downgrade(observer))
  }

  /** How many of the observers are alive. */
  get size(): number {
    return [...this.#entries].filter((entry) => entry.strongCount() > 0).length
  }

  /** Notifies the living observers in order, and lets go of the dead ones. */
  emit(message: string): void {
    for (const entry of this.#entries) {
      // Our own share: notify may drop every other one, or throw.
      using observer = entry.upgrade()
      if (observer) observer.value.notify(message)
      else this.#remove(entry)
    }
  }

  /** Lets go of every observer. */
  [Symbol.dispose](): void {
    for (const entry of this.#entries) this.#remove(entry)
  }

  #remove(entry: MyWeak<Observer>): void {
    this.#entries.delete(entry)
    // A dead observer's block is waiting for this.
    entry.drop()
  }
}
