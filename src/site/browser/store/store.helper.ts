// Stand-ins for a browser's storage and a reader, for the tests of the store.
import { withDraft, withVerdict } from './changes.ts'
import { Store } from './store.ts'
import type { Work } from './work.ts'

export class MemoryStorage implements Storage {
  [name: string]: unknown
  items = new Map<string, string>()
  /** In characters of all the values. */
  quota = Infinity

  get length(): number {
    return this.items.size
  }

  key(index: number): string | null {
    return [...this.items.keys()][index] ?? null
  }

  getItem(key: string): string | null {
    return this.items.get(key) ?? null
  }

  setItem(key: string, value: string): void {
    const used = [...new Map(this.items).set(key, value).values()].join('').length
    if (used > this.quota) throw new DOMException('No room.', 'QuotaExceededError')
    this.items.set(key, value)
  }

  removeItem(key: string): void {
    this.items.delete(key)
  }

  clear(): void {
    this.items.clear()
  }
}

export function tabOn(storage: Storage = new MemoryStorage()): Store {
  return new Store(() => storage)
}

export function type(store: Store, id: string, text: string): void {
  store.edit(id, store.read(id).draft, text)
}

export function pass(store: Store, id: string, text: string): void {
  type(store, id, text)
  store.update(id, (work) => withVerdict(work, 'passed', text))
}

export function reset(store: Store, id: string): void {
  store.update(id, (work) => withDraft(work, undefined, 'Before a reset'))
}

/** The draft, and then the earlier versions. */
export function textsOf({ draft, earlier }: Work): (string | undefined)[] {
  return [draft, ...earlier.map(({ source }) => source)]
}
