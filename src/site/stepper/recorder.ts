import type { CheckedHeap, HeapEvent } from '../../heap/index.ts'
import { fieldsOf } from '../../heap/value-scan.ts'
import { CellGuards } from './cell-guards.ts'
import type { Moment, Name, Recording, Site } from './recording.ts'

/** How many fields under one variable are searched for handles. */
const FIELDS_SEARCHED = 256

export interface RecorderOptions {
  /** Asked of each moment. At the first that it refuses, the recording ends and the run goes on. */
  admits?(moment: Moment): boolean
}

/** A statement that an error has left. */
export interface Throw {
  site: Site
  /** How many moments came before. */
  after: number
  /** By file: the statement from which a function had last returned. */
  exits: Map<string, Site>
}

/** Where the recorder looks for names. */
export interface OpenScope {
  readonly id: number
  readonly functionName: string | undefined
  readonly variables: Map<string, () => unknown>
}

/** Collects a `Recording` from a program's heaps, its console and, through `probeFor`, its scopes. */
export class Recorder {
  /** The drawn scopes that have begun and not ended, outermost first. */
  readonly scopes = new Set<OpenScope>()
  /** The statement that is running. */
  site: Site | undefined
  /** The way out of the error that is not caught yet, from where it was thrown. */
  throws: Throw[] = []
  isFull = false

  readonly #options: RecorderOptions
  readonly #heaps: CheckedHeap[] = []
  readonly #moments: Moment[] = []
  readonly #disposable = new Set<number>()
  readonly #cellGuards = new CellGuards(this)
  #exits = new Map<string, Site>()
  readonly #privateFields: [name: string, read: (owner: object) => unknown][] = []
  #scopesMade = 0
  #scopesKept = 0
  /** The number of the last scope that the error has left. */
  #thrownIn = 0

  constructor(options: RecorderOptions = {}) {
    this.#options = options
  }

  get thrownAt(): Site | undefined {
    return this.throws[0]?.site
  }

  /** `read` gives `undefined` for an object of another class. */
  expose(name: string, read: (owner: object) => unknown): void {
    if (!this.isFull) this.#privateFields.push([name, read])
  }

  watch(heap: CheckedHeap): void {
    if (!this.#heaps.includes(heap)) this.#heaps.push(heap)
  }

  event(event: HeapEvent, heap: CheckedHeap): void {
    if (this.isFull) return
    this.watch(heap)
    this.log({ type: 'event', heap: this.#heaps.indexOf(heap), event })
  }

  print(text: string): void {
    this.log({ type: 'print', text })
  }

  /** The first `length` moments, or all of them, with no word on how the run ended. */
  soFar(length?: number): Recording {
    return { moments: this.#moments.slice(0, length), leaks: [], disposable: [...this.#disposable] }
  }

  finish(error?: string): Recording {
    return {
      ...this.soFar(),
      leaks: this.#heaps.map((heap) => heap.leaks()),
      ...(error !== undefined && { error: { message: error, site: this.thrownAt ?? this.site } }),
    }
  }

  log(moment: Moment): void {
    this.isFull ||= this.#options.admits?.(moment) === false
    if (!this.isFull) this.#moments.push({ site: this.site, ...moment })
  }

  /** Runs some of the program's own code, such as a getter, and leaves no trace of it. */
  unrecorded<T>(action: () => T): T {
    const { isFull, site, throws } = this
    const [exits, thrownIn] = [this.#exits, this.#thrownIn]
    Object.assign(this, { isFull: true, throws: [] })
    this.#exits = new Map()
    try {
      return action()
    } finally {
      Object.assign(this, { isFull, site, throws })
      this.#exits = exits
      this.#thrownIn = thrownIn
    }
  }

  /** Forgets all that has happened, and has room again. */
  startOver(): void {
    this.#moments.length = this.#heaps.length = 0
    this.throws = []
    this.isFull = false
  }

  /** The scopes made so far last as long as the run: tests and hooks share their variables. */
  keepScopes(): void {
    this.#scopesKept = this.#scopesMade
  }

  isKept(scopeId: number): boolean {
    return scopeId < this.#scopesKept
  }

  nextScopeId(): number {
    return this.#scopesMade++
  }

  returnTo(caller: Site | undefined): void {
    if (this.site) this.#exits.set(this.site.file, this.site)
    this.site = caller
  }

  errorLeaves(scopeId: number, statement: Site): void {
    const site = this.thrownAt ? statement : (this.site ?? statement)
    this.throws.push({ site, after: this.#moments.length, exits: new Map(this.#exits) })
    this.#thrownIn = scopeId
  }

  /** A statement has ended in this scope. */
  caughtIn(scopeId: number): void {
    if (this.thrownAt && scopeId <= this.#thrownIn) this.throws = []
  }

  /** Logs the writes to values since the last look, and gives the names as they now stand. */
  look(): Name[] {
    for (const heap of this.#heaps) heap.rescan()
    this.#cellGuards.rescan()
    // A list that is passed to a function is still one list, and keeps its outer name.
    const entered = new Set<object>()
    return [...this.scopes].flatMap(({ id, functionName: within, variables }) =>
      [...variables].flatMap(([variable, read]) =>
        this.handlesIn(read(), entered).map(({ path, handle }) => ({
          key: `${id}:${variable}${path}`,
          label: variable + path,
          nested: path !== '',
          within,
          handle,
        })),
      ),
    )
  }

  /** Unlike the heap's own search, this finds consumed handles too: they are drawn as consumed. */
  handlesIn(value: unknown, entered = new Set<object>()): { path: string; handle: number }[] {
    const found: { path: string; handle: number }[] = []
    const queue: [path: string, field: unknown][] = [['', value]]
    for (const [path, field] of queue) {
      if (typeof field !== 'object' || field === null || entered.has(field)) continue
      const handle = this.#heaps[0]?.handleId(field) ?? this.#cellGuards.idOf(field)
      if (handle !== undefined) {
        found.push({ path, handle })
        if (Symbol.dispose in field) this.#disposable.add(handle)
        continue
      }
      entered.add(field)
      for (const [step, inner] of this.fieldsOf(field)) {
        if (queue.length > FIELDS_SEARCHED) break
        queue.push([path + step, inner])
      }
    }
    return found
  }

  /** Those that anyone can see, and the private ones of instrumented classes. */
  *fieldsOf(value: object): Generator<[step: string, field: unknown]> {
    yield* fieldsOf(value)
    for (const [name, read] of this.#privateFields) {
      const field = read(value)
      if (field !== undefined) yield [`.${name}`, field]
    }
  }
}
