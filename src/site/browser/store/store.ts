// One tab's view of the reader's work. Every change is saved at once, so closing loses nothing.
import { FROM_ANOTHER_TAB, merged, withDraft } from './changes.ts'
import type { Notice, NoticeKind } from './notices.ts'
import { hasSeen, savesOfBoth, stamped } from './saves.ts'
import { type Fault, randomName, Shelf } from './shelf.ts'
import { noWork, type Work } from './work.ts'

/** What a tab last saved of one record, or tried to. */
interface LastSave {
  draft: string | undefined
  /** Until another tab builds on it. */
  work?: Work
  fault?: Fault
}

export class Store {
  readonly shelf: Shelf
  readonly #onChange: () => void
  readonly #tab = randomName()
  #saveCount = 0
  /** Kept until this tab hears that another tab's draft took its place. */
  readonly #own = new Map<string, LastSave>()
  /** What has happened to a record, and can no longer be seen in it. */
  readonly #news = new Set<`${NoticeKind} ${string}`>()

  constructor(open: () => Storage, onChange: () => void = () => {}) {
    this.shelf = new Shelf(open)
    this.#onChange = onChange
  }

  /** Whether closing the tab would lose something. */
  get hasUnsaved(): boolean {
    return [...this.#own.values()].some(({ fault }) => fault)
  }

  ids(): string[] {
    return [...new Set([...this.shelf.ids(), ...this.#own.keys()])].sort()
  }

  /** Looks in the storage each time, since a tab is not always told of another's save. */
  read(id: string): Work {
    const stored = this.shelf.get(id)
    const last = this.#own.get(id)
    const own = last?.work
    if (typeof stored !== 'object') return own ?? noWork
    if (own && hasSeen(own, stored)) return own
    if (own && !hasSeen(stored, own)) return this.#reconcile(id, own, stored)
    if (last) this.#giveWay(id, last, stored)
    return stored
  }

  update(id: string, change: (work: Work) => Work): void {
    const before = this.read(id)
    const after = change(before)
    if (after === before) return
    this.#save(id, after)
    // Room may have been made since these failed.
    if (!this.#own.get(id)?.fault) {
      for (const [other, { fault }] of this.#own) if (fault) this.#save(other, this.read(other))
    }
    this.#onChange()
  }

  /** `from` is the draft that the reader was looking at. Undefined is the starter. */
  edit(id: string, from: string | undefined, to: string | undefined): void {
    this.update(id, (work) => {
      if ([from, to, undefined].includes(work.draft)) return withDraft(work, to)
      this.#news.add(`conflict ${id}`)
      return withDraft(work, to, FROM_ANOTHER_TAB)
    })
  }

  /** Call it when another tab may have saved. */
  refresh(): void {
    for (const id of this.#own.keys()) this.read(id)
    this.#onChange()
  }

  /** What there is to say about the storage as a whole, and about these records. */
  notices(ids: string[]): Notice[] {
    const faults = [...this.#own.values()].map(({ fault }) => fault)
    if (this.shelf.isBlocked) faults.push('blocked')
    const general = (['blocked', 'full'] as const).find((kind) => faults.includes(kind))
    const particular = ids.flatMap((id) => {
      const stored = this.shelf.get(id)
      return (['conflict', 'newer', 'damaged'] as const)
        .filter((kind) => stored === kind || this.#news.has(`${kind} ${id}`))
        .map((kind) => ({ kind, id }))
    })
    return general ? [{ kind: general }, ...particular] : particular
  }

  /** The reader has seen it. A second conflict is news again. */
  dismissConflict(id: string): void {
    this.#news.delete(`conflict ${id}`)
    this.#onChange()
  }

  /** Another tab has built on this one's save. */
  #giveWay(id: string, last: LastSave, stored: Work): void {
    last.work = undefined
    if (stored.draft === last.draft) return
    this.#own.delete(id)
    const kept = stored.earlier.find((it) => it.source === last.draft)
    if (kept?.why === FROM_ANOTHER_TAB) this.#news.add(`conflict ${id}`)
  }

  /** Neither knew of the other. The later edit stays in front, so that both tabs choose alike. */
  #reconcile(id: string, own: Work, stored: Work): Work {
    const [front, back] = own.at > stored.at ? [own, stored] : [stored, own]
    if (back.draft !== undefined && back.draft !== front.draft) this.#news.add(`conflict ${id}`)
    const both = merged(front, back, FROM_ANOTHER_TAB)
    return this.#save(id, { ...both, saves: savesOfBoth(own, stored) })
  }

  #save(id: string, change: Work): Work {
    if (this.shelf.get(id) === 'damaged') this.#news.add(`damaged ${id}`)
    const work = stamped(change, [this.#tab, ++this.#saveCount])
    this.#own.set(id, { draft: work.draft, work, fault: this.shelf.set(id, work) })
    return work
  }
}
