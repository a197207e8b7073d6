// The least that gives each owner a handle of its own. It checks nothing.
import { namesIn, type Subject } from './subject.ts'

interface Cell<T> {
  count: number
  value: T
  destroy(value: T): void
}

class Handle<T> {
  declare readonly cell: Cell<T>

  constructor(cell: Cell<T>) {
    this.cell = cell
  }

  get value(): T {
    return this.cell.value
  }

  clone(): Handle<T> {
    this.cell.count += 1
    return new Handle(this.cell)
  }

  drop(): void {
    const { cell } = this
    if (--cell.count === 0) cell.destroy(cell.value)
  }
}

export default {
  create: (value, destroy) => new Handle({ count: 1, value, destroy }),
  clone: (handle) => handle.clone(),
  drop: (handle) => handle.drop(),
  read: (handle) => handle.value,
  closeAsync: (close) => new Handle({ count: 1, value: null, destroy: close }).drop(),
  names: () => namesIn(Handle.prototype),
} satisfies Subject<Handle<unknown>>
