// A handle to a part

// TODO: before any code, write down your design.
//
// Who owns what:
// The states:
// The invariants:
// Where other code runs, and what holds by then:

import { MyRc, type Shared } from 'reinventing-rc'

export interface WeakPart<T> extends Disposable {
  upgrade(): Part<T> | undefined
}

export class Part<T> {
  static of<T>(whole: MyRc<T>): Part<Shared<T>> {
    // TODO
    throw new Error('TODO: write Part.of')
  }

  get value(): T {
    // TODO
    throw new Error('TODO: write Part.value')
  }

  map<U>(select: (value: T) => U): Part<U> {
    // TODO
    throw new Error('TODO: write Part.map')
  }

  clone(): Part<T> {
    // TODO
    throw new Error('TODO: write Part.clone')
  }

  downgrade(): WeakPart<T> {
    // TODO
    throw new Error('TODO: write Part.downgrade')
  }

  [Symbol.dispose](): void {
    // TODO
    throw new Error('TODO: write Part[Symbol.dispose]')
  }
}
