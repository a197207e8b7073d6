import type { BlockInfo, HeapEvent, Leak } from './events.ts'

/** A heap that traps bad accesses and explains leaks. */
export interface CheckedHeap extends Disposable {
  /** The blocks that are not freed yet, by address. */
  blocks(): BlockInfo[]
  /** The sum of their sizes. */
  readonly liveBytes: number
  /** The latest 10,000 events, oldest first. */
  readonly events: HeapEvent[]
  /** Why each block is still there. Ask when all of them should be gone. */
  leaks(): Leak[]
  /** Throws a `LeakError` with the whole report, unless every block is freed. */
  assertNoLeaks(): void
  /** Logs a `change` event for each value that the program has written to since its last event. */
  rescan(): void
  /** The number by which events know this handle, or `undefined` if it is not a handle. */
  handleId(candidate: unknown): number | undefined
  /** Sets a block's counts behind its handles' backs, to test what a corrupt header does. */
  overwriteHeader(address: number, counts: { strong?: number; weak?: number }): void
}
