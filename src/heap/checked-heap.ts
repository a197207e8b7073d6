import { setHeap } from '../my-rc/block.ts'
import '../my-rc/symbols.ts'
import { CheckedBlock } from './checked-block.ts'
import type { BlockInfo, HeapEvent, Leak } from './events.ts'
import { beginEmptyWeak, endHandle, handleRecord } from './handles.ts'
import { LeakError } from './leak-report.ts'
import { findLeaks } from './leaks.ts'
import { type HeapOptions, Ledger } from './ledger.ts'
import { formatAddress } from './report.ts'
import { watcher } from './watcher.ts'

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

/** Innermost last. */
const installed: Ledger[] = []
const fallback = new Ledger({}, false)

/** Where the primitives allocate. With no checked heap installed, blocks still trap. */
export function currentLedger(): Ledger {
  return installed.at(-1) ?? fallback
}

function routeLibrary(): void {
  const ledger = installed.at(-1)
  setHeap(
    ledger && {
      allocate: (value, destroy) => new CheckedBlock(ledger, value, destroy, true),
      handleBegan: (handle) => beginEmptyWeak(handle, ledger, true),
      // The handle may be older than any heap.
      handleEnded: (handle) => handleRecord(handle) && endHandle(handle, true),
    },
  )
}

/**
 * Installs a checked heap. Until it is disposed of, new blocks come from it, whether the library
 * or the primitives make them. Its blocks stay checked after that.
 */
export function checkedHeap(options: HeapOptions = {}): CheckedHeap {
  const ledger = new Ledger(options, true)
  installed.push(ledger)
  routeLibrary()

  const leaks = (): Leak[] => findLeaks([...ledger.blocks])
  const heap: CheckedHeap = {
    blocks: () => [...ledger.blocks].map((block) => block.info()),
    get liveBytes() {
      return ledger.liveBytes
    },
    get events() {
      return ledger.events()
    },
    leaks,
    assertNoLeaks() {
      if (ledger.blocks.size > 0) throw new LeakError(leaks())
    },
    rescan() {
      for (const block of ledger.blocks) block.rescan()
    },
    handleId: (candidate) => handleRecord(candidate)?.id,
    overwriteHeader(address, { strong, weak }) {
      const block = [...ledger.blocks].find((block) => block.address === address)
      if (!block) throw new RangeError(`This heap has no block at ${formatAddress(address)}.`)
      if (strong !== undefined) block.strong = strong
      if (weak !== undefined) block.weak = weak
    },
    [Symbol.dispose]() {
      // Not `pop`: asynchronous scopes can end out of order.
      if (installed.includes(ledger)) installed.splice(installed.indexOf(ledger), 1)
      routeLibrary()
    },
  }
  ledger.onDetail = (event) => watcher?.event(event, heap)
  return heap
}
