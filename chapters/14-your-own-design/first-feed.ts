// The chapter's first attempt, which is wrong.
import { Cell, dropFields, MyRc } from 'reinventing-rc'

// #region attempt
interface Link<T> {
  /** A new feed starts with a link that has no frame. */
  frame: MyRc<T> | undefined
  next: Cell<MyRc<Link<T>> | undefined>
}

function newLink<T>(frame?: MyRc<T>): MyRc<Link<T>> {
  return MyRc.new<Link<T>>({ frame, next: Cell.new(undefined) }, dropFields)
}

export class Feed<T> {
  // Not #newest, so that the stepper can see it.
  private newest = newLink<T>()

  push(frame: MyRc<T>): void {
    using old = this.newest.move()
    this.newest = newLink(frame.move())
    old.value.next.set(this.newest.clone())
  }

  subscribe(): Reader<T> {
    return new Reader(this.newest.clone())
  }

  [Symbol.dispose](): void {
    this.newest[Symbol.dispose]()
  }
}

export class Reader<T> {
  constructor(private lastRead: MyRc<Link<T>>) {}

  next(): MyRc<T> | undefined {
    const link = this.lastRead.value.next.get()
    if (!link) return undefined
    using _old = this.lastRead
    this.lastRead = link.clone()
    return link.value.frame?.clone()
  }

  [Symbol.dispose](): void {
    this.lastRead[Symbol.dispose]()
  }
}
// #endregion
