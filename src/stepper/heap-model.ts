import type { HandleKind, HeapEvent, HeldHandle, ValueState } from '../heap/events.ts'
import { formatAddress } from '../heap/report.ts'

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
  fault?: { kind: 'leak' | 'trap'; badge: string }
}

export interface HandleModel {
  kind: HandleKind
  /** The block's key. A weak handle to nothing has none. */
  block?: string
  line?: number
  ended?: 'dropped' | 'moved' | 'consumed'
}

/** Two heaps hand out the same addresses. */
export function blockKey(heap: number, address: number): string {
  return `${heap}:${address}`
}

/** The heap as its events describe it. Entries are replaced, never changed, so pictures keep. */
export class HeapModel {
  readonly blocks = new Map<string, BlockModel>()
  readonly handles = new Map<number, HandleModel>()

  apply(heap: number, event: HeapEvent, line: number | undefined): void {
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
        this.handles.set(event.handle, { kind: event.kind, block: key || undefined, line })
        return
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
}
