import type { HeapEvent, HeldHandle, ValueState } from '../../heap/events.ts'
import { formatAddress } from '../../heap/report.ts'
import type { Access } from './recording.ts'
import type { Kind } from './trace.ts'

export interface BlockModel {
  key: string
  address: string
  strong: number
  weak: number
  state: ValueState
  freed: boolean
  preview: string
  holds: HeldHandle[]
  note?: string
  /** Once there is a raw pointer to it, a unit of the count may rightly have no handle. */
  hasPointer?: boolean
  /** A guard is open on it, so a value that goes is about to be replaced. */
  guarded?: boolean
  /** In a picture: a variable has a strong handle to it, or the program counts it by hand. */
  kept?: boolean
  /** Strong less the strong handles, in a picture of a block that has a raw pointer. */
  spare?: number
  /** A cycle collector looks at it, sooner or later. */
  searched?: boolean
  /** In a picture of such a block: the collector has a unit of its strong count. */
  held?: boolean
  fault?: { kind: 'leak' | 'trap'; badge: string }
}

export interface HandleModel {
  kind: Kind
  /** The block's key. A weak handle to nothing has none. */
  block?: string
  line?: number
  ended?: 'dropped' | 'moved' | 'consumed'
  /** For a guard, the handle that it locks, if there was only one that it could be. */
  locks?: number
  /** True for the weak handle that `newCyclic` lends to its builder. */
  lent?: boolean
  /** Set for the guard of a `RefCell`, which has no block. */
  access?: Access
}

/** Two heaps hand out the same addresses. */
export function blockKey(heap: number, address: number): string {
  return `${heap}:${address}`
}

/** The heap as its events describe it. Entries are replaced, never changed, so pictures keep. */
export class HeapModel {
  readonly blocks = new Map<string, BlockModel>()
  readonly handles = new Map<number, HandleModel>()

  readonly #pointers: Set<number>
  readonly #searched: Set<string>

  constructor(pointers: Set<number>, searched: Set<string>) {
    this.#pointers = pointers
    this.#searched = searched
  }

  apply(heap: number, event: HeapEvent, line: number | undefined, access?: Access): void {
    const key = event.address === undefined ? '' : blockKey(heap, event.address)
    switch (event.type) {
      case 'allocate':
        this.blocks.set(key, {
          key,
          address: formatAddress(event.address),
          strong: 0,
          weak: 0,
          state: event.value ? 'live' : 'uninitialised',
          freed: false,
          searched: this.#searched.has(key),
          ...(event.value ?? { preview: '', holds: [] }),
        })
        return
      case 'initialise':
      case 'change':
        return this.update(key, { state: 'live', ...event.value })
      case 'count':
        return this.update(key, { [event.count]: event.to })
      case 'destroy':
        // Its fields stay: the destructor is about to drop them, or fail to.
        return this.update(key, { state: 'destroyed' })
      case 'move-out':
        return this.update(key, { state: 'moved', holds: [] })
      case 'free':
        return this.update(key, { freed: true, note: undefined })
      case 'note':
        return this.update(key, { note: event.text || undefined })
      case 'trap':
        return this.update(key, { fault: { kind: 'trap', badge: event.message.split(':')[0]! } })
      case 'handle-began':
        return this.#begin(event, key, { block: key || undefined, line, access })
      case 'handle-ended':
        return this.end(event.handle, 'consumed')
    }
  }

  /** A heap keeps only its latest events, so they may speak of blocks and handles not seen. */
  update(key: string, changes: Partial<BlockModel>): void {
    const block = this.blocks.get(key)
    if (block) this.blocks.set(key, { ...block, ...changes })
  }

  end(id: number, how: HandleModel['ended']): void {
    const handle = this.handles.get(id)
    if (handle) this.handles.set(id, { ...handle, ended: how })
  }

  lend(id: number): void {
    const handle = this.handles.get(id)
    if (handle) this.handles.set(id, { ...handle, lent: true })
  }

  /** The handles of one kind that point at a block now. */
  liveOn(key: string, kind: Kind): number[] {
    return [...this.handles]
      .filter(([, handle]) => handle.block === key && handle.kind === kind && !handle.ended)
      .map(([id]) => id)
  }

  /** Whether a block has yet to have its first handle. */
  isUnowned(key: string): boolean {
    return this.blocks.has(key) && ![...this.handles.values()].some(({ block }) => block === key)
  }

  /** The heap numbers a handle afresh when it is pointed at another block. It is the same one. */
  renumber(from: number, to: number): void {
    this.handles.delete(from)
    for (const { key, holds } of this.blocks.values()) {
      this.update(key, { holds: renumbered(holds, from, to) })
    }
  }

  #begin(
    { handle, kind }: Extract<HeapEvent, { handle: number }>,
    key: string,
    facts: Omit<HandleModel, 'kind'>,
  ): void {
    if (kind !== 'borrowed') {
      const isBeingBuilt = this.isUnowned(key) && this.blocks.get(key)?.state === 'uninitialised'
      this.handles.set(handle, { ...facts, kind, lent: kind === 'weak' && isBeingBuilt })
    } else if (this.#pointers.has(handle)) {
      this.handles.set(handle, { ...facts, kind: 'pointer' })
      this.update(key, { hasPointer: true })
    } else {
      const owners = this.liveOn(key, 'strong')
      const locks = owners.length === 1 ? owners[0] : undefined
      this.handles.set(handle, { ...facts, kind: 'guard', locks })
    }
  }
}

export function renumbered<T extends { handle: number }>(
  items: T[],
  from: number,
  to: number,
): T[] {
  return items.map((item) => (item.handle === from ? { ...item, handle: to } : item))
}
