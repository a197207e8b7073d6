import { MyRc, type MyWeak, type Shared } from 'reinventing-rc'

export interface WeakPart<T> extends Disposable {
  upgrade(): Part<T> | undefined
}

export class Part<T> {
  /** Is counted, and never looked into (H1). */
  readonly #owner: MyRc<unknown>
  /** Is looked at, and never counted or destroyed (H2). */
  readonly #value: T

  private constructor(owner: MyRc<unknown>, value: T) {
    this.#owner = owner
    this.#value = value
  }

  static of<T>(whole: MyRc<T>): Part<Shared<T>> {
    const { value } = whole
    return new Part(whole.clone(), value)
  }

  get value(): T {
    // H3: this throws if our handle is consumed.
    MyRc.strongCount(this.#owner)
    return this.#value
  }

  map<U>(select: (value: T) => U): Part<U> {
    // Counted before `select` runs, since it may dispose of every other owner.
    using owner = this.#owner.clone()
    const value = select(this.#value)
    return new Part(owner.move(), value)
  }

  clone(): Part<T> {
    return new Part(this.#owner.clone(), this.#value)
  }

  downgrade(): WeakPart<T> {
    const weak: MyWeak<unknown> = MyRc.downgrade(this.#owner)
    return {
      upgrade: () => {
        const owner = weak.upgrade()
        return owner && new Part(owner, this.#value)
      },
      [Symbol.dispose]: () => weak[Symbol.dispose](),
    }
  }

  [Symbol.dispose](): void {
    this.#owner[Symbol.dispose]()
  }
}
