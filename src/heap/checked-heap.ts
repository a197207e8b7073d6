import { setHeap } from '../my-rc/block.ts'
import '../my-rc/symbols.ts'
import { CheckedBlock, type HeapLedger } from './checked-block.ts'
import type { Leak } from './events.ts'
import { beginEmptyWeak, endHandle, handleRecord } from './handles.ts'
import type { CheckedHeap } from './heap.ts'
import { LeakError } from './leak-report.ts'
import { findLeaks } from './leaks.ts'
import { type HeapOptions, Ledger } from './ledger.ts'
import { formatAddress, formatLine } from './report.ts'
import { watcher } from './watcher.ts'

/** Innermost last. */
const installed: HeapLedger[] = []
const fallback: HeapLedger = new Ledger({}, false)

/** Where the primitives allocate. With no checked heap installed, blocks still trap. */
export function currentLedger(): HeapLedger {
  return installed.at(-1) ?? fallback
}

function routeLibrary(): void {
  const ledger = installed.at(-1)
  setHeap(
    ledger && {
      allocate: (value, destroy) => new CheckedBlock(ledger, value, destroy, true),
      handleBegan: (handle) => beginEmptyWeak(handle, ledger, true),
      callersLine() {
        const site = ledger.here(true)
        return () => site?.origin.at && formatLine(site.origin.at)
      },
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
  const ledger: HeapLedger = new Ledger(options, true)
  if (options.drawnAlone) watcher?.startOver?.()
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
