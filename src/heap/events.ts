import type { HandleKind } from '../my-rc/block.ts'

/** A line of source code. */
export interface SourceLine {
  /** The file's path or URL, as the stack trace gave it. */
  file: string
  line: number
  /** The function that holds the line, if it has a name. */
  functionName?: string
}

/** Where something happened. Both parts are missing when no source lines were recorded. */
export interface Origin {
  /** The line that touched the heap: usually a line of the MyRc under test. */
  at?: SourceLine
  /** The line of the program that led there: the call of `clone`, say. */
  caller?: SourceLine
}

export type { HandleKind }

export type CountName = 'strong' | 'weak'

export type ValueState = 'uninitialised' | 'live' | 'destroyed' | 'moved'

/** A handle inside a value, and the way to it: `next`, or `children[0]`. */
export interface HeldHandle {
  path: string
  handle: number
}

/** What a value looked like at one moment. */
export interface ValuePicture {
  /** One short line, with the handles left out: `{ name: 'Ada' }`. */
  preview: string
  holds: HeldHandle[]
}

export type TrapKind =
  | 'use-after-free'
  | 'double-free'
  | 'double-destroy'
  | 'no-value'
  | 'free-while-counted'
  | 'value-lost'
  | 'count-out-of-range'

export type EventDetail =
  /** Both counts start at 0. `value` is missing for a block that has none yet. */
  | { type: 'allocate'; address: number; size: number; value?: ValuePicture }
  | { type: 'initialise'; address: number; value: ValuePicture }
  /** Found by `heap.rescan()`: the program wrote to the value. */
  | { type: 'change'; address: number; value: ValuePicture }
  | { type: 'count'; address: number; count: CountName; from: number; to: number }
  /** Logged before the destructor runs, so whatever that drops comes after it. */
  | { type: 'destroy'; address: number }
  | { type: 'move-out'; address: number }
  | { type: 'free'; address: number }
  /** `address` is missing for a weak handle that never had a block. */
  | { type: 'handle-began'; address?: number; handle: number; kind: HandleKind }
  | { type: 'handle-ended'; address?: number; handle: number; kind: HandleKind }
  /** A label for diagrams, such as a collector's visit count. An empty one clears it. */
  | { type: 'note'; address: number; text: string }
  | { type: 'trap'; address: number; trap: TrapKind; message: string }

/** One thing that happened on the heap. Plain data: it survives `JSON.stringify`. */
export type HeapEvent = EventDetail & Origin

/** A block as it is now. */
export interface BlockInfo {
  address: number
  /** In bytes: header, value and padding. */
  size: number
  /** The bytes of the value alone. It starts at `address + 16`. */
  valueSize: number
  strong: number
  /** As stored, so it includes the implicit weak. */
  weak: number
  /** The 16 header bytes: both counts as little-endian 64-bit integers. */
  header: number[]
  state: ValueState
  /** Present while `state` is `live`. */
  value?: ValuePicture
}

export type LeakCause =
  /** A handle that no value holds was never dropped. */
  | 'handle-not-dropped'
  /** The block owns itself, by way of other blocks or directly. */
  | 'cycle'
  /** A value was destroyed without dropping a handle that it held. */
  | 'held-by-destroyed-value'
  /** The block is held by another leaked block, whose leak is the one to mend. */
  | 'held-by-leak'
  /** A count is higher than the handles account for. */
  | 'count-without-handle'
  /** Both counts are 0, and nothing freed the block. */
  | 'not-freed'

export interface Leak {
  address: number
  size: number
  cause: LeakCause
  /** The whole explanation, as `assertNoLeaks` prints it. */
  message: string
}
