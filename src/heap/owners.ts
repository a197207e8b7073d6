import type { CallSite } from './call-site.ts'
import type { HandleRecord } from './handles.ts'

/** The handles that stand behind one of a block's two counts. */
export class Owners {
  /** Made on first use: most blocks never have a weak handle. */
  #handles: Set<HandleRecord> | undefined
  lastEndedAt: CallSite | undefined
  /** The first handle that began when the count had no unit to spare for it. */
  uncounted: HandleRecord | undefined

  get size(): number {
    return this.#handles?.size ?? 0
  }

  get everUsed(): boolean {
    return this.#handles !== undefined
  }

  list(): HandleRecord[] {
    return [...(this.#handles ?? [])]
  }

  add(handle: HandleRecord): void {
    this.#handles ??= new Set()
    this.#handles.add(handle)
  }

  remove(handle: HandleRecord, site: CallSite | undefined): void {
    this.#handles?.delete(handle)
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
