import type { CheckedHeap, HeapEvent } from '../heap/index.ts'
import { fieldsOf } from '../heap/value-scan.ts'
import { CellGuards } from './cell-guards.ts'
import type { Moment, Name, Recording } from './recording.ts'
import { Scope } from './scope.ts'
import type { Lines } from './trace.ts'

/** How many fields under one variable are searched for handles. */
const FIELDS_SEARCHED = 256

/** Collects a `Recording` from an instrumented program, its heaps and its console. */
export class Recorder {
  /** Give this to the program as the global named by `PROBE`. */
  readonly root: Scope
  /** The scopes that have begun and not ended, outermost first. */
  readonly scopes = new Set<Scope>()
  /** The statement that is running. */
  lines: Lines | undefined
  /** Where the error that is on its way out was thrown. */
  thrownAt: Lines | undefined
  /** The number of the last scope that the error has left. */
  thrownIn = 0

  readonly #heaps: CheckedHeap[] = []
  readonly #moments: Moment[] = []
  readonly #disposable = new Set<number>()
  readonly #cellGuards = new CellGuards((moment) => this.log(moment))
  #scopesMade = 0

  constructor() {
    this.root = new Scope(this)
  }

  watch(heap: CheckedHeap): void {
    if (!this.#heaps.includes(heap)) this.#heaps.push(heap)
  }

  event(event: HeapEvent, heap: CheckedHeap): void {
    this.watch(heap)
    this.log({ type: 'event', heap: this.#heaps.indexOf(heap), event })
  }

  print(text: string): void {
    this.log({ type: 'print', text })
  }

  finish(error?: string): Recording {
    return {
      moments: this.#moments,
      leaks: this.#heaps.map((heap) => heap.leaks()),
      disposable: [...this.#disposable],
      ...(error !== undefined && { error: { message: error, lines: this.thrownAt ?? this.lines } }),
    }
  }

  log(moment: Moment): void {
    this.#moments.push({ lines: this.lines, ...moment })
  }

  /** Returns the scope's number. */
  open(scope: Scope): number {
    this.scopes.add(scope)
    return this.#scopesMade++
  }

  /** Logs the writes to values since the last look, and gives the names as they now stand. */
  look(): Name[] {
    for (const heap of this.#heaps) heap.rescan()
    this.#cellGuards.rescan()
    return [...this.scopes].flatMap(({ id, functionName: within, variables }) =>
      [...variables].flatMap(([variable, read]) =>
        this.handlesIn(read()).map(({ path, handle }) => ({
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
  handlesIn(value: unknown): { path: string; handle: number }[] {
    const found: { path: string; handle: number }[] = []
    const queue: [path: string, field: unknown][] = [['', value]]
    const entered = new Set<object>()
    for (const [path, field] of queue) {
      if (typeof field !== 'object' || field === null || entered.has(field)) continue
      const handle = this.#heaps[0]?.handleId(field) ?? this.#cellGuards.idOf(field)
      if (handle !== undefined) {
        found.push({ path, handle })
        if (Symbol.dispose in field) this.#disposable.add(handle)
        continue
      }
      entered.add(field)
      for (const [step, inner] of fieldsOf(field)) {
        if (queue.length > FIELDS_SEARCHED) break
        queue.push([path + step, inner])
      }
    }
    return found
  }
}
