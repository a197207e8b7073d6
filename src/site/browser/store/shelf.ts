// The book's records in a Storage, any call to which may throw. It loses no text that it cannot read.
import { parseWork } from './parse-work.ts'
import { PREFIX, WORK_PREFIX } from './standing.ts'
import type { Work } from './work.ts'

const ASIDE_PREFIX = `${PREFIX}set-aside:`

/** Why a record was not saved. */
export type Fault = 'full' | 'blocked' | 'newer'

/** Text that stood where a record should, and that this release cannot read. */
export interface Unreadable {
  id: string
  text: string
}

export class Shelf {
  readonly #open: () => Storage
  readonly #asideInMemory: Unreadable[] = []

  /** Takes a function, because merely reading `window.localStorage` can throw. */
  constructor(open: () => Storage) {
    this.#open = open
  }

  get isBlocked(): boolean {
    return this.#text(PREFIX) === undefined
  }

  ids(): string[] {
    return this.#under(WORK_PREFIX).map(({ id }) => id)
  }

  get(id: string): ReturnType<typeof parseWork> | undefined {
    const text = this.#text(WORK_PREFIX + id)
    return typeof text === 'string' ? parseWork(text) : undefined
  }

  /** A newer record is never written over, and a damaged one only once it has a copy. */
  set(id: string, work: Work): Fault | undefined {
    const key = WORK_PREFIX + id
    const stored = this.get(id)
    if (stored === 'newer') return stored
    const fault = stored === 'damaged' && this.#copyAside({ id, text: this.#text(key) ?? '' })
    return fault || this.#write(key, JSON.stringify(work))
  }

  setAside(unreadable: Unreadable): void {
    if (this.#copyAside(unreadable)) this.#asideInMemory.push(unreadable)
  }

  /** Everything damaged or too new, whether it has been set aside or is still in its place. */
  unreadable(): Unreadable[] {
    const inPlace = this.#under(WORK_PREFIX).filter((it) => typeof parseWork(it.text) === 'string')
    const all = [...this.#aside(), ...this.#asideInMemory, ...inPlace]
    return [...new Map(all.map((it) => [JSON.stringify([it.id, it.text]), it])).values()]
  }

  #copyAside({ id, text }: Unreadable): Fault | undefined {
    if (this.#aside().some((it) => it.id === id && it.text === text)) return undefined
    return this.#write(`${ASIDE_PREFIX}${id}:${randomName()}`, text)
  }

  #aside(): Unreadable[] {
    return this.#under(ASIDE_PREFIX).map((it) => ({ ...it, id: it.id.replace(/:[^:]*$/, '') }))
  }

  #under(prefix: string): { id: string; text: string }[] {
    try {
      const storage = this.#open()
      return Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '')
        .filter((key) => key.startsWith(prefix))
        .map((key) => ({ id: key.slice(prefix.length), text: storage.getItem(key) ?? '' }))
    } catch {
      return []
    }
  }

  /** Null if there is none, and undefined if the storage is closed to this site. */
  #text(key: string): string | null | undefined {
    try {
      return this.#open().getItem(key)
    } catch {
      return undefined
    }
  }

  #write(key: string, text: string): Fault | undefined {
    try {
      this.#open().setItem(key, text)
      return undefined
    } catch (error) {
      return (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked'
    }
  }
}

/** `crypto.randomUUID` is missing where a class is served the book over plain HTTP. */
export function randomName(): string {
  return Math.random().toString(36).slice(2, 10)
}
