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
      whereEnded(handle) {
        const line = handleRecord(handle)?.endedAt?.origin.caller
        return line && formatLine(line)
      },
    },
  )
}

const OVERLAP =
  'Two checked heaps overlapped across an await, so neither can be judged: the newer one is ' +
  'given the blocks of both. Let one end before the other begins, or run them one at a time.'

const MAYBE_OVERLAP =
  'An older checked heap was open too, across an await. If its code ran meanwhile, ' +
  'these blocks may be its own.'

function markAllAsWaited(): void {
  for (const ledger of installed) ledger.hasWaited = true
}

/** Scopes that nest end newest first. After an `await`, any other order shows that two ran at once. */
function uninstall(ledger: HeapLedger): void {
  const index = installed.indexOf(ledger)
  if (index === -1) return
  installed.splice(index, 1)
  routeLibrary()

  // An empty heap has nothing of ours.
  const inDoubt = installed.slice(index).filter(({ blocks }) => blocks.size > 0)
  if (!ledger.hasWaited || inDoubt.length === 0) return
  for (const newer of inDoubt) newer.overlapped = true
  throw new Error(OVERLAP)
}

/**
 * Installs a checked heap. Until it is disposed of, new blocks come from it, whether the library
 * or the primitives make them. Its blocks stay checked after that.
 */
export function checkedHeap(options: HeapOptions = {}): CheckedHeap {
  const ledger: HeapLedger = new Ledger(options, true)
  if (options.drawnAlone) watcher?.startOver?.()
  const isInner = installed.length > 0
  installed.push(ledger)
  routeLibrary()
  void Promise.resolve().then(markAllAsWaited)

  const leaks = (): Leak[] => {
    if (ledger.overlapped && ledger.blocks.size > 0) throw new Error(OVERLAP)
    return findLeaks([...ledger.blocks])
  }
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
      if (ledger.blocks.size === 0) return
      // A run that lies wholly within another's time cannot be told from one nested in it.
      throw new LeakError(leaks(), isInner && ledger.hasWaited ? [MAYBE_OVERLAP] : [])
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
    [Symbol.dispose]: () => uninstall(ledger),
  }
  ledger.onDetail = (event) => watcher?.event(event, heap)
  return heap
}
