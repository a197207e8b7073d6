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
  // TODO
  throw new Error('TODO: write watch')
}

/** Called for each line, until the watch is removed. */
function onLine(userData: RawPointer<Listener>, line: string): void {
  // TODO
  throw new Error('TODO: write onLine')
}

/** Called once, when the watch is removed. */
function onRemoved(userData: RawPointer<Listener>): void {
  // TODO
  throw new Error('TODO: write onRemoved')
}
