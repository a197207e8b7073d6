import { Cell, MyRc } from 'reinventing-rc'

// #region slot
/** The place for one frame. It is made empty, and filled at most once (F2). */
type Slot<T> = Cell<{ frame: MyRc<T>; next: MyRc<Slot<T>> } | undefined>

/** It needs no destructor: a cell drops the handles that it holds. */
function emptySlot<T>(): MyRc<Slot<T>> {
  return MyRc.new<Slot<T>>(Cell.new(undefined))
}
// #endregion

/** Sends frames to any number of readers, and keeps each while one has yet to read it. */
export class Feed<T> {
  private end = emptySlot<T>()

  /** Takes over `frame`. A closed feed refuses it, and it stays the caller's. */
  push(frame: MyRc<T>): void {
    // Both of these can refuse, so they come before any change.
    const slot = this.end.value
    const own = frame.move()

    const old = this.end
    this.end = emptySlot()
    slot.set({ frame: own, next: this.end.clone() })
    // Last: with no reader, this runs the frame's destructor. F1 holds again by now.
    old.drop()
  }

  /** A reader of the frames that are pushed from now on. */
  subscribe(): Reader<T> {
    return new Reader(this.end.clone())
  }

  /** Closes the feed. Its readers can still read what they have not yet. */
  [Symbol.dispose](): void {
    this.end[Symbol.dispose]()
  }
}

export class Reader<T> {
  constructor(private unread: MyRc<Slot<T>>) {}

  /** The oldest unread frame, if there is one. The caller must drop it. */
  next(): MyRc<T> | undefined {
    const content = this.unread.value.get()
    if (!content) return undefined

    // The old slot owns both of these, and may end as we leave it.
    const frame = content.frame.clone()
    const next = content.next.clone()
    this.unread.drop()
    this.unread = next // F3
    return frame
  }

  [Symbol.dispose](): void {
    this.unread[Symbol.dispose]()
  }
}
