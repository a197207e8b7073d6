// A pool that closes early

// TODO: before any code, write down your design.
//
// Who owns what:
// The states:
// The invariants:
// Where other code runs, and what holds by then:

import { MyRc, type Shared } from 'reinventing-rc'

export interface Driver<T> {
  open(): T
  reset(connection: T): void
  close(connection: T): void
}

export interface Lease<T> extends Disposable {
  readonly value: Shared<T>
  clone(): Lease<T>
}

export class Pool<T extends object> {
  constructor(driver: MyRc<Driver<T>>, limit: number) {
    // TODO
    throw new Error('TODO: write the constructor of Pool')
  }

  acquire(): Lease<T> | undefined {
    // TODO
    throw new Error('TODO: write Pool.acquire')
  }

  [Symbol.dispose](): void {
    // TODO
    throw new Error('TODO: write Pool[Symbol.dispose]')
  }
}
