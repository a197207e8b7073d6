// One tab's view of the reader's work. Every change is saved at once, so closing loses nothing.
import { FROM_ANOTHER_TAB, merged, withDraft, withDraftKept } from './changes.ts'
import type { Notice } from './notices.ts'
import { parseWork } from './parse-work.ts'
import { hasSeen, savesOfBoth, stamped } from './saves.ts'
import { randomName, Shelf, type Fault, type Unreadable } from './shelf.ts'
import { noWork, type Work } from './work.ts'

export class Store {
  readonly #shelf: Shelf
  readonly #onChange: () => void
  readonly #tab = randomName()
  #saveCount = 0
  /** What this tab last saved, or tried to, until another tab builds on it. */
  readonly #own = new Map<string, Work>()
  /** The draft that this tab last saved, until it hears that another tab's took its place. */
  readonly #lastDraft = new Map<string, string | undefined>()
  readonly #unsaved = new Map<string, Fault | 'newer'>()
  readonly #unsavedAside: Unreadable[] = []
  readonly #conflicts = new Set<string>()
  readonly #damaged = new Set<string>()

  constructor(open: () => Storage, onChange: () => void = () => {}) {
    this.#shelf = new Shelf(open)
    this.#onChange = onChange
  }

  /** Whether closing the tab would lose something. */
  get hasUnsaved(): boolean {
    return this.#unsaved.size > 0
  }

  ids(): string[] {
    return [...new Set([...this.#shelf.ids(), ...this.#own.keys()])].sort()
  }

  /** Looks in the storage each time, since a tab is not always told of another's save. */
  read(id: string): Work {
    const stored = this.#stored(id)
    const own = this.#own.get(id)
    if (typeof stored !== 'object') return own ?? noWork
    if (own && hasSeen(own, stored)) return own
    if (own && !hasSeen(stored, own)) return this.#reconcile(id, own, stored)

    this.#own.delete(id)
    this.#noteIfDisplaced(id, stored)
    return stored
  }

  update(id: string, change: (work: Work) => Work): void {
    const before = this.read(id)
    const after = change(before)
    if (after === before) return
    this.#save(id, after)
    // Room may have been made since these failed.
    if (!this.#unsaved.has(id)) {
      for (const other of [...this.#unsaved.keys()]) this.#save(other, this.read(other))
    }
    this.#onChange()
  }

  /** `from` is the draft that the reader was looking at. Undefined is the starter. */
  edit(id: string, from: string | undefined, to: string | undefined): void {
    this.update(id, (work) => {
      if ([from, to, undefined].includes(work.draft)) return withDraft(work, to)
      this.#conflicts.add(id)
      return withDraft(withDraftKept(work, FROM_ANOTHER_TAB), to)
    })
  }

  /** Call it when another tab may have saved. */
  refresh(): void {
    for (const id of [...this.#lastDraft.keys()]) this.read(id)
    this.#onChange()
  }

  setAside(unreadable: Unreadable): void {
    if (this.#shelf.setAside(unreadable)) this.#unsavedAside.push(unreadable)
    this.#onChange()
  }

  /** Everything damaged or too new, whether it has been set aside or is still in its place. */
  unreadable(): Unreadable[] {
    const inPlace = this.#shelf
      .ids()
      .map((id) => ({ id, text: this.#shelf.get(id) ?? '' }))
      .filter(({ text }) => typeof parseWork(text) === 'string')
    const all = [...this.#shelf.aside(), ...this.#unsavedAside, ...inPlace]
    return [...new Map(all.map((it) => [JSON.stringify([it.id, it.text]), it])).values()]
  }

  /** What there is to say about the storage as a whole, and about these records. */
  notices(ids: string[]): Notice[] {
    const particular = ids.flatMap((id): Notice[] => {
      const stored = this.#stored(id)
      const notices: Notice[] = this.#conflicts.has(id) ? [{ kind: 'conflict', id }] : []
      if (stored === 'newer') notices.push({ kind: 'newer', id })
      if (stored === 'damaged' || this.#damaged.has(id)) notices.push({ kind: 'damaged', id })
      return notices
    })
    const faults = [...this.#unsaved.values()]
    if (this.#shelf.isBlocked || faults.includes('blocked')) {
      return [{ kind: 'blocked' }, ...particular]
    }
    return faults.includes('full') ? [{ kind: 'full' }, ...particular] : particular
  }

  /** The reader has seen it. A second conflict is news again. */
  dismissConflict(id: string): void {
    this.#conflicts.delete(id)
    this.#onChange()
  }

  #stored(id: string): ReturnType<typeof parseWork> | undefined {
    const text = this.#shelf.get(id)
    return text === undefined ? undefined : parseWork(text)
  }

  #noteIfDisplaced(id: string, stored: Work): void {
    const draft = this.#lastDraft.get(id)
    if (stored.draft === draft) return
    const kept = stored.earlier.find((it) => it.source === draft)
    if (kept?.why === FROM_ANOTHER_TAB) this.#conflicts.add(id)
    this.#lastDraft.delete(id)
  }

  /** The later edit stays in front, so that both tabs choose alike. */
  #reconcile(id: string, own: Work, stored: Work): Work {
    const [front, back] = own.at > stored.at ? [own, stored] : [stored, own]
    if (back.draft !== undefined && back.draft !== front.draft) this.#conflicts.add(id)
    const both = merged(front, back, FROM_ANOTHER_TAB)
    return this.#save(id, { ...both, saves: savesOfBoth(own, stored) })
  }

  #save(id: string, change: Work): Work {
    const work = stamped(change, [this.#tab, ++this.#saveCount])
    this.#own.set(id, work)
    this.#lastDraft.set(id, work.draft)
    const fault = this.#makeWay(id) ?? this.#shelf.set(id, JSON.stringify(work))
    if (fault) this.#unsaved.set(id, fault)
    else this.#unsaved.delete(id)
    return work
  }

  /** A newer record is never written over, and a damaged one only once it has a copy. */
  #makeWay(id: string): Fault | 'newer' | undefined {
    const stored = this.#stored(id)
    if (stored === 'newer') return stored
    if (stored !== 'damaged') return undefined
    this.#damaged.add(id)
    return this.#shelf.setAside({ id, text: this.#shelf.get(id) ?? '' })
  }
}
