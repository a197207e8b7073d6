// A second answer to the part's brief. All the parts that descend from one `of` keep
// counts of their own, and share one handle of each kind to the whole.
import { MyRc, type MyWeak, RcError, type Shared } from 'reinventing-rc'

export interface WeakPart<T> extends Disposable {
  upgrade(): Part<T> | undefined
}

interface Family {
  parts: number
  /** Parts and weak parts together. */
  members: number
  /** Held exactly while `parts` is above 0. */
  strong: MyRc<unknown> | undefined
  /** Held exactly while `members` is above 0. */
  weak: MyWeak<unknown>
}

export class Part<T> {
  #family: Family | undefined
  readonly #value: T

  private constructor(family: Family, value: T) {
    family.parts += 1
    family.members += 1
    this.#family = family
    this.#value = value
  }

  static of<T>(whole: MyRc<T>): Part<Shared<T>> {
    const { value } = whole
    const handles = { strong: whole.clone(), weak: MyRc.downgrade(whole) }
    return new Part({ parts: 0, members: 0, ...handles }, value)
  }

  get value(): T {
    present(this.#family)
    return this.#value
  }

  map<U>(select: (value: T) => U): Part<U> {
    using guard = this.clone()
    return new Part(present(guard.#family), select(this.#value))
  }

  clone(): Part<T> {
    return new Part(present(this.#family), this.#value)
  }

  downgrade(): WeakPart<T> {
    let family: Family | undefined = present(this.#family)
    family.members += 1
    return {
      upgrade: () => {
        const ours = present(family)
        // The family may have no part left, and the whole some other owner.
        ours.strong ??= ours.weak.upgrade()
        return ours.strong && new Part(ours, this.#value)
      },
      [Symbol.dispose]: () => {
        if (family) leave(family)
        family = undefined
      },
    }
  }

  [Symbol.dispose](): void {
    const family = this.#family
    if (!family) return
    this.#family = undefined
    leave(family)
    if (--family.parts > 0) return
    const { strong } = family
    family.strong = undefined
    strong?.drop()
  }
}

function leave(family: Family): void {
  if (--family.members === 0) family.weak.drop()
}

function present(family: Family | undefined): Family {
  if (family) return family
  throw new RcError('consumed-handle', 'This part was already disposed of.')
}
