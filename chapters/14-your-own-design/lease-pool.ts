import { MyRc, type Shared, throwAll } from 'reinventing-rc'

export interface Driver<T> {
  open(): T
  reset(connection: T): void
  close(connection: T): void
}

export interface Lease<T> extends Disposable {
  readonly value: Shared<T>
  clone(): Lease<T>
}

/** What the pool and its loans own together. */
class Stock<T extends object> {
  readonly #driver: MyRc<Driver<T>>
  readonly #idle: T[] = []
  /** How many more connections may be opened (P2). */
  #room: number
  #isClosed = false

  constructor(driver: MyRc<Driver<T>>, limit: number) {
    this.#driver = driver
    this.#room = limit
  }

  take(): T | undefined {
    if (this.#idle.length > 0 || this.#room === 0) return this.#idle.pop()
    const connection = this.#driver.value.open()
    this.#room -= 1
    return connection
  }

  giveBack(connection: T): void {
    let isClean = false
    try {
      if (!this.#isClosed) this.#driver.value.reset(connection)
      isClean = true
    } finally {
      // P3: ask again, since `reset` may have closed the pool.
      if (isClean && !this.#isClosed) this.#idle.push(connection)
      else this.#discard(connection)
    }
  }

  close(): void {
    this.#isClosed = true
    const errors: unknown[] = []
    for (const connection of this.#idle.splice(0)) {
      try {
        this.#discard(connection)
      } catch (error) {
        errors.push(error)
      }
    }
    throwAll(errors)
  }

  [Symbol.dispose](): void {
    this.#driver.drop()
  }

  #discard(connection: T): void {
    this.#room += 1
    this.#driver.value.close(connection)
  }
}

export class Pool<T extends object> {
  readonly #stock: MyRc<Stock<T>>
  #isDisposed = false

  constructor(driver: MyRc<Driver<T>>, limit: number) {
    this.#stock = MyRc.new(new Stock(driver.move(), limit))
  }

  acquire(): Lease<T> | undefined {
    const connection = this.#stock.value.take()
    if (!connection) return undefined
    // P4: the loan owns a unit of the stock until its connection is back.
    const unit = this.#stock.clone()
    return MyRc.new(connection, () => {
      using stock = unit
      stock.value.giveBack(connection)
    })
  }

  [Symbol.dispose](): void {
    if (this.#isDisposed) return
    this.#isDisposed = true
    using stock = this.#stock.move()
    stock.value.close()
  }
}
