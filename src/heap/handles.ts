import type { CallSite } from './call-site.ts'
import type { CheckedBlock } from './checked-block.ts'
import type { HandleKind } from './events.ts'
import type { Ledger } from './ledger.ts'

/** What the heap knows of one handle. */
export interface HandleRecord {
  readonly id: number
  readonly kind: HandleKind
  readonly ledger: Ledger
  /** Missing for a weak handle to nothing. */
  readonly block: CheckedBlock<unknown> | undefined
  readonly madeAt: CallSite | undefined
  live: boolean
  /** Set if a value still held the handle when its destructor had finished. */
  abandonedBy?: { address: number; path: string; destroyedAt: CallSite | undefined }
}

const records = new WeakMap<object, HandleRecord>()
let lastId = 0

export function handleRecord(candidate: unknown): HandleRecord | undefined {
  return records.get(candidate as object)
}

export function beginHandle(
  handle: object,
  facts: Pick<HandleRecord, 'kind' | 'ledger' | 'block' | 'madeAt'>,
): HandleRecord {
  if (records.get(handle)?.live) {
    throw new TypeError('handleBegan was called twice for one handle. Each clone is a new object.')
  }
  const record = { id: ++lastId, live: true, ...facts }
  const { id, kind, ledger, block, madeAt } = record
  records.set(handle, record)
  if (block && kind !== 'borrowed') block.owners[kind].add(record)
  ledger.log({ type: 'handle-began', ...addressOf(block), handle: id, kind }, madeAt)
  return record
}

/** A weak handle to nothing. */
export function beginEmptyWeak(handle: object, ledger: Ledger, viaLibrary: boolean): void {
  beginHandle(handle, { kind: 'weak', ledger, block: undefined, madeAt: ledger.here(viaLibrary) })
}

/** Ending twice is let through: the count that then goes wrong makes the better report. */
export function endHandle(handle: object, viaLibrary = false): void {
  const record = records.get(handle)
  if (!record) throw new TypeError('handleEnded needs a handle that was given to handleBegan.')
  if (!record.live) return

  const { id, kind, ledger, block } = record
  const site = block ? block.here() : ledger.here(viaLibrary)
  record.live = false
  if (block && kind !== 'borrowed') block.owners[kind].remove(record, site)
  ledger.log({ type: 'handle-ended', ...addressOf(block), handle: id, kind }, site)
}

function addressOf(block: CheckedBlock<unknown> | undefined): { address?: number } {
  return block ? { address: block.address } : {}
}
