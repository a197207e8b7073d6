// The bolts that go missing
// TODO: this file has one fault. Find it and mend it.

import { dropFields, MyRc } from 'reinventing-rc'

/** How many there are of each item. */
export type Shelf = Record<string, number>
type Stock = Record<string, MyRc<Shelf>>

/** Stock that can be rolled back. A shelf is copied only if it is written to. */
export class Warehouse {
  #stock: MyRc<Stock>
  readonly #savepoints: MyRc<Stock>[] = []
  readonly #copyShelf: (shelf: Shelf) => Shelf

  constructor(names: string[], copyShelf: (shelf: Shelf) => Shelf) {
    const shelves = names.map((name) => [name, MyRc.new<Shelf>({})] as const)
    this.#stock = MyRc.new(Object.fromEntries(shelves), dropFields)
    this.#copyShelf = copyShelf
  }

  count(name: string, item: string): number {
    return this.#shelf(name).value[item] ?? 0
  }

  receive(to: string, item: string, amount: number): void {
    using stock = MyRc.makeMut(this.#stock, copyStock)
    this.#add(shelfIn(stock.value, to), item, amount)
  }

  ship(from: string, item: string, amount: number): void {
    demand(this.#shelf(from), item, amount)
    using stock = MyRc.makeMut(this.#stock, copyStock)
    this.#add(shelfIn(stock.value, from), item, -amount)
  }

  /** Either both shelves change, or neither does. */
  transfer(from: string, to: string, item: string, amount: number): void {
    const source = this.#shelf(from)
    demand(source, item, amount)
    using stock = MyRc.makeMut(this.#stock, copyStock)
    const target = shelfIn(stock.value, to)
    this.#add(source, item, -amount)
    this.#add(target, item, amount)
  }

  /** Does all of `work`, or none of it if it throws. Transactions may nest. */
  transaction(work: () => void): void {
    this.#savepoints.push(this.#stock.clone())
    try {
      work()
    } catch (error) {
      this.#stock.drop()
      this.#stock = this.#savepoints.pop()!
      throw error
    }
    this.#savepoints.pop()!.drop()
  }

  #shelf(name: string): MyRc<Shelf> {
    return shelfIn(this.#stock.value, name)
  }

  #add(shelf: MyRc<Shelf>, item: string, amount: number): void {
    using counts = MyRc.makeMut(shelf, this.#copyShelf)
    counts.value[item] = (counts.value[item] ?? 0) + amount
  }

  [Symbol.dispose](): void {
    dropFields([this.#stock, this.#savepoints])
  }
}

/** The handle is lent. */
function shelfIn(stock: Readonly<Stock>, name: string): MyRc<Shelf> {
  if (!Object.hasOwn(stock, name)) throw new RangeError(`There is no shelf ${name}.`)
  return stock[name]!
}

function demand(shelf: MyRc<Shelf>, item: string, amount: number): void {
  const there = shelf.value[item] ?? 0
  if (there < amount) throw new RangeError(`Only ${there} ${item} left.`)
}

function copyStock(stock: Stock): Stock {
  const shelves = Object.entries(stock).map(([name, shelf]) => [name, shelf.clone()])
  return Object.fromEntries(shelves)
}
