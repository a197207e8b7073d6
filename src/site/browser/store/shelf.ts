// The book's keys in a Storage, any call to which may throw.
import { PREFIX, WORK_PREFIX } from './standing.ts'

const ASIDE_PREFIX = `${PREFIX}set-aside:`

export type Fault = 'full' | 'blocked'

/** Text that stood where a record should, and that this release cannot read. */
export interface Unreadable {
  id: string
  text: string
}

export class Shelf {
  readonly #open: () => Storage
  /** Whether the last call found the storage closed to this site. */
  isBlocked = false

  /** Takes a function, because merely reading `window.localStorage` can throw. */
  constructor(open: () => Storage) {
    this.#open = open
  }

  ids(): string[] {
    return this.#namesUnder(WORK_PREFIX)
  }

  get(id: string): string | undefined {
    return this.#read((storage) => storage.getItem(WORK_PREFIX + id))
  }

  set(id: string, text: string): Fault | undefined {
    return this.#write(WORK_PREFIX + id, text)
  }

  setAside({ id, text }: Unreadable): Fault | undefined {
    if (this.aside().some((it) => it.id === id && it.text === text)) return undefined
    return this.#write(`${ASIDE_PREFIX}${id}:${randomName()}`, text)
  }

  aside(): Unreadable[] {
    return this.#namesUnder(ASIDE_PREFIX).map((name) => ({
      id: name.replace(/:[^:]*$/, ''),
      text: this.#read((storage) => storage.getItem(ASIDE_PREFIX + name)) ?? '',
    }))
  }

  #namesUnder(prefix: string): string[] {
    const keys = this.#read((storage) =>
      Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? ''),
    )
    return (keys ?? []).filter((it) => it.startsWith(prefix)).map((it) => it.slice(prefix.length))
  }

  #read<T>(look: (storage: Storage) => T | null): T | undefined {
    try {
      this.isBlocked = false
      return look(this.#open()) ?? undefined
    } catch {
      this.isBlocked = true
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
