import { MyRc, type RawPointer } from 'reinventing-rc'

export interface Listener {
  receive(line: string): void
}

/** The C library. It stores `userData`, and never looks at it. */
export interface EventLoop {
  /** Returns the watch's id, or 0 if the loop is full. It does not throw. */
  addWatch<Data>(
    onLine: (userData: Data, line: string) => void,
    onRemoved: (userData: Data) => void,
    userData: Data,
  ): number
}

/** Passes each line to `listener`, which is lent. Returns the watch's id, or 0. */
export function watch(loop: EventLoop, listener: MyRc<Listener>): number {
  const userData = MyRc.intoRaw(listener.clone())
  const id = loop.addWatch(onLine, onRemoved, userData)
  // A full loop will never call onRemoved, so the unit is still ours.
  if (id === 0) MyRc.decrementStrongCount(userData)
  return id
}

/** Called for each line, until the watch is removed. */
function onLine(userData: RawPointer<Listener>, line: string): void {
  // A unit of our own: the loop's must stay, and yet may go while receive runs.
  MyRc.incrementStrongCount(userData)
  using listener = MyRc.fromRaw(userData)
  listener.value.receive(line)
}

/** Called once, when the watch is removed. */
function onRemoved(userData: RawPointer<Listener>): void {
  MyRc.decrementStrongCount(userData)
}
