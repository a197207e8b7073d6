export { checkedHeap } from './checked-heap.ts'
export type * from './events.ts'
export type { CheckedHeap } from './heap.ts'
export { LeakError } from './leak-report.ts'
export { type LeakedHandle, type LeakWatchOptions, watchForLeaks } from './leak-watcher.ts'
export type { HeapOptions } from './ledger.ts'
export { blockAt, pointerInto, type RawPointer } from './pointers.ts'
export {
  allocate,
  allocateUninit,
  type Block,
  dropInPlace,
  dropInPlaceAsync,
  free,
  handleBegan,
  handleEnded,
  initialise,
  moveOut,
  note,
} from './primitives.ts'
export { HEADER_SIZE } from './size-model.ts'
export { formatAddress } from './report.ts'
export { HeapTrap } from './traps.ts'
