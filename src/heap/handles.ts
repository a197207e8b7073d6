// Handles know their block, and a block's owners know its handles.
import type { CallSite } from './call-site.ts'
import type { CountName, HandleKind } from './events.ts'
import type { Ledger } from './ledger.ts'

/** What the heap knows of one handle. */
export interface HandleRecord {
  readonly id: number
  readonly kind: HandleKind
  readonly ledger: Ledger
  /** Missing for a weak handle to nothing. */
  readonly block: Target | undefined
  readonly madeAt: CallSite | undefined
  live: boolean
  endedAt?: CallSite | undefined
  /** Set if a value still held the handle when its destructor had finished. */
  abandonedBy?: { address: number; path: string; destroyedAt: CallSite | undefined }
}

/** As much of a block as its handles need. */
interface Target {
  readonly address: number
  readonly owners: Record<CountName, Owners>
  here(): CallSite | undefined
}

/** The handles that stand behind one of a block's two counts. */
export class Owners {
  /** Most counts never have two handles, and a set is larger than the rest of a block's records. */
  #handles: Set<HandleRecord> | HandleRecord | undefined
  everUsed = false
  lastEndedAt: CallSite | undefined
  /** The first handle that began when the count had no unit to spare for it. */
  uncounted: HandleRecord | undefined

  get size(): number {
    return this.#handles instanceof Set ? this.#handles.size : this.list().length
  }

  list(): HandleRecord[] {
    if (this.#handles instanceof Set) return [...this.#handles]
    return this.#handles ? [this.#handles] : []
  }

  add(handle: HandleRecord): void {
    if (this.#handles instanceof Set) this.#handles.add(handle)
    else this.#handles = this.#handles ? new Set([this.#handles, handle]) : handle
    this.everUsed = true
  }

  remove(handle: HandleRecord, site: CallSite | undefined): void {
    if (this.#handles instanceof Set) this.#handles.delete(handle)
    else this.#handles = undefined
    this.lastEndedAt = site
  }

  /** An implementation may make the handle first and count it second, within one call. */
  countRose(site: CallSite | undefined): void {
    if (!this.uncounted) return
    const made = this.uncounted.madeAt?.origin.caller
    const rose = site?.origin.caller
    if (made?.file === rose?.file && made?.line === rose?.line) this.uncounted = undefined
  }
}

const records = new WeakMap<object, HandleRecord>()
let lastId = 0

export function handleRecord(candidate: unknown): HandleRecord | undefined {
  return records.get(candidate as object)
}

export function beginHandle(
  handle: object,
  { kind, ledger, block, madeAt }: Pick<HandleRecord, 'kind' | 'ledger' | 'block' | 'madeAt'>,
): HandleRecord {
  if (records.get(handle)?.live) {
    throw new TypeError('handleBegan was called twice for one handle. Each clone is a new object.')
  }
  const id = ++lastId
  const record = { id, kind, ledger, block, madeAt, live: true }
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
  record.endedAt = site
  if (block && kind !== 'borrowed') block.owners[kind].remove(record, site)
  ledger.log({ type: 'handle-ended', ...addressOf(block), handle: id, kind }, site)
}

function addressOf(block: Target | undefined): { address?: number } {
  return block ? { address: block.address } : {}
}
