// A second answer to the pool's brief. Loans do not own the pool: each connection
// owns the driver, and being closed is the failure of an upgrade.
import { dropFields, MyRc, type Shared } from 'reinventing-rc'

export interface Driver<T> {
  open(): T
  reset(connection: T): void
  close(connection: T): void
}

export interface Lease<T> extends Disposable {
  readonly value: Shared<T>
  clone(): Lease<T>
}

/** One owner at a time, the shelf or a loan. Dropping it closes the connection. */
type Owned<T> = MyRc<() => T>

class Shelf<T> {
  readonly #idle: Owned<T>[] = []

  put(owned: Owned<T>): void {
    this.#idle.unshift(owned)
  }

  take(): Owned<T> | undefined {
    return this.#idle.pop()
  }

  [Symbol.dispose](): void {
    dropFields(this.#idle)
  }
}

export class Pool<T extends object> {
  readonly #shelf = MyRc.new(new Shelf<T>())
  readonly #driver: MyRc<Driver<T>>
  readonly #limit: number
  #open = 0

  constructor(driver: MyRc<Driver<T>>, limit: number) {
    this.#driver = driver.move()
    this.#limit = limit
  }

  acquire(): Lease<T> | undefined {
    const owned = this.#shelf.value.take() ?? this.#connect()
    if (!owned) return undefined
    const home = MyRc.downgrade(this.#shelf)
    const { value: driver } = this.#driver // `owned` keeps it alive.

    return MyRc.new(owned.value(), (connection) => {
      using weak = home
      // Unless it is moved to the shelf, every way out of here closes it.
      using returned = owned
      if (weak.strongCount() > 0) driver.reset(connection)
      using shelf = weak.upgrade()
      shelf?.value.put(returned.move())
    })
  }

  [Symbol.dispose](): void {
    dropFields([this.#shelf, this.#driver])
  }

  #connect(): Owned<T> | undefined {
    if (this.#open === this.#limit) return undefined
    const connection = this.#driver.value.open()
    const unit = this.#driver.clone()
    this.#open += 1
    const close = (): void => {
      using driver = unit
      this.#open -= 1
      driver.value.close(connection)
    }
    return MyRc.new(() => connection, close)
  }
}
