import { Cell, RcError, type Shared } from 'reinventing-rc'

const WRITING = -1

/** Lends its content to any number of readers, or to one writer. */
export class RefCell<T> {
  readonly #cell: Cell<T>
  /** How many readers there are, or `WRITING`. */
  #borrows = 0

  constructor(value: T) {
    this.#cell = new Cell(value)
  }

  /** A guard to read through, or `undefined` while there is a writer. */
  tryBorrow(): Ref<T> | undefined {
    if (this.#borrows === WRITING) return undefined
    this.#borrows += 1
    return new Ref(this.#cell, () => (this.#borrows -= 1))
  }

  /** A guard to write through, or `undefined` while there is any other guard. */
  tryBorrowMut(): RefMut<T> | undefined {
    // I6: a writer is alone.
    if (this.#borrows !== 0) return undefined
    this.#borrows = WRITING
    return new RefMut(this.#cell, () => (this.#borrows = 0))
  }

  borrow(): Ref<T> {
    return this.tryBorrow() ?? this.#refuse()
  }

  borrowMut(): RefMut<T> {
    return this.tryBorrowMut() ?? this.#refuse()
  }

  /** Drops the content, unless that is already done. */
  [Symbol.dispose](): void {
    this.#cell[Symbol.dispose]()
  }

  #refuse(): never {
    const holder = this.#borrows === WRITING ? 'a writer' : 'a reader'
    throw new RcError('already-borrowed', `This cell is already borrowed by ${holder}.`)
  }
}

/** What both guards have in common: a borrow that ends once. */
class Guard<T> {
  /** `undefined` once the guard is dropped. */
  #cell: Cell<T> | undefined
  readonly #giveBack: () => void

  constructor(cell: Cell<T>, giveBack: () => void) {
    this.#cell = cell
    this.#giveBack = giveBack
  }

  drop(): void {
    // I6: a second drop would give back some other guard's borrow.
    this.live()
    this.#cell = undefined
    this.#giveBack()
  }

  [Symbol.dispose](): void {
    if (this.#cell) this.drop()
  }

  protected live(): Cell<T> {
    if (this.#cell) return this.#cell
    throw new RcError('consumed-guard', 'This guard was already dropped.')
  }
}

export class Ref<T> extends Guard<T> {
  get value(): Shared<T> {
    return this.live().get() as Shared<T>
  }
}

export class RefMut<T> extends Guard<T> {
  get value(): T {
    return this.live().get()
  }

  set(value: T): void {
    this.live().set(value)
  }

  replace(value: T): T {
    return this.live().replace(value)
  }
}
