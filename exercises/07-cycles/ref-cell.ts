// Build RefCell
// Write RefCell, and guards that fit the two interfaces. Their shape is up to you.

import { Cell, RcError, type Shared } from 'reinventing-rc'

export interface Ref<T> extends Disposable {
  readonly value: Shared<T>
  drop(): void
}

export interface RefMut<T> extends Disposable {
  readonly value: T
  set(value: T): void
  replace(value: T): T
  drop(): void
}

/** Lends its content to any number of readers, or to one writer. */
export class RefCell<T> {
  constructor(value: T) {
    // TODO
  }

  tryBorrow(): Ref<T> | undefined {
    // TODO
    throw new Error('TODO: write RefCell.tryBorrow')
  }

  tryBorrowMut(): RefMut<T> | undefined {
    // TODO
    throw new Error('TODO: write RefCell.tryBorrowMut')
  }

  borrow(): Ref<T> {
    // TODO
    throw new Error('TODO: write RefCell.borrow')
  }

  borrowMut(): RefMut<T> {
    // TODO
    throw new Error('TODO: write RefCell.borrowMut')
  }

  [Symbol.dispose](): void {
    // TODO
    throw new Error('TODO: write RefCell[Symbol.dispose]')
  }
}
