// How the stepper sees the heaps that a test or a program makes for itself.
import type { EventDetail } from './events.ts'
import type { CheckedHeap } from './heap.ts'
import type { fieldsOf } from './value-scan.ts'

export interface Watcher {
  event(event: EventDetail, heap: CheckedHeap): void
  /** A heap that is to be drawn alone has been installed. */
  startOver?(): void
  /** For pictures only, so that no trap or report depends on whether anyone is watching. */
  fieldsOf: typeof fieldsOf
}

export let watcher: Watcher | undefined

/** From now on this watches every checked heap. `undefined` ends that. */
export function watchHeaps(next: Watcher | undefined): void {
  watcher = next
}
