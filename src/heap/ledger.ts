import { CallSite } from './call-site.ts'
import type { EventDetail, HeapEvent } from './events.ts'
import { roundUp } from './round-up.ts'

/** `heap.events` holds this many of the latest events, so a long run needs no more memory. */
export const EVENT_LIMIT = 10_000

/** A stack trace costs more than the rest of a block's records together, in time and in memory. */
export const TRACED_BLOCKS = 10_000

const FIRST_ADDRESS = 0x1000

export interface HeapOptions {
  /** Called for each event as it happens, also those that the log later forgets. */
  onEvent?: (event: HeapEvent) => void
  /**
   * Whether each event takes a stack trace, so that reports can name lines. That is slow, so by
   * default it is done only while the heap has at most 10,000 blocks.
   */
  sourceLines?: boolean
  /** A replay forgets what came before this heap: for a test that searches, then shows its find. */
  drawnAlone?: boolean
}

interface Sized {
  readonly size: number
}

interface Entry {
  detail: EventDetail
  site: CallSite | undefined
}

/** A heap's books: where the next block goes, which blocks live, and what has happened. */
export class Ledger<Block extends Sized = Sized> {
  readonly blocks = new Set<Block>()
  liveBytes = 0
  /** Whether the code that installed it has ended or come to an `await`, so that other code may run. */
  hasWaited = false
  /** Whether an older heap's scope ended first, and may have left its blocks here. */
  overlapped = false
  /** Like `onEvent`, but without the source lines, which are slow to read. */
  onDetail: ((detail: EventDetail) => void) | undefined
  readonly #options: HeapOptions
  readonly #keepsRecords: boolean
  readonly #ring: Entry[] = []
  #logged = 0
  #nextAddress = FIRST_ADDRESS

  /** Without `keepsRecords` its blocks still trap, but it holds on to nothing. */
  constructor(options: HeapOptions, keepsRecords: boolean) {
    this.#options = options
    this.#keepsRecords = keepsRecords
  }

  here(viaLibrary: boolean): CallSite | undefined {
    const wanted = this.#options.sourceLines ?? this.blocks.size <= TRACED_BLOCKS
    return wanted ? new CallSite(viaLibrary) : undefined
  }

  /** An address is never used again, so a stale handle cannot land in someone else's block. */
  place(block: Block): number {
    const address = this.#nextAddress
    this.#nextAddress += roundUp(block.size, 16)
    this.liveBytes += block.size
    if (this.#keepsRecords) this.blocks.add(block)
    return address
  }

  remove(block: Block): void {
    this.liveBytes -= block.size
    this.blocks.delete(block)
  }

  log(detail: EventDetail, site: CallSite | undefined): void {
    if (!this.#keepsRecords) return
    const entry = { detail, site }
    this.#ring[this.#logged++ % EVENT_LIMIT] = entry
    this.onDetail?.(detail)
    this.#options.onEvent?.(toEvent(entry))
  }

  events(): HeapEvent[] {
    const oldest = this.#logged % EVENT_LIMIT
    return [...this.#ring.slice(oldest), ...this.#ring.slice(0, oldest)].map(toEvent)
  }
}

function toEvent({ detail, site }: Entry): HeapEvent {
  return { ...detail, ...site?.origin }
}
