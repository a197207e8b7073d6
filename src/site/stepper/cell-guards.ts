import { isOpaque } from '../../heap/value-scan.ts'
import type { Ref, RefMut } from '../../my-rc/index.ts'
import type { Access, Moment } from './recording.ts'

type CellGuard = Ref<unknown> | RefMut<unknown>

interface Log {
  log(moment: Moment): void
  unrecorded<T>(action: () => T): T
}

/** By the class's name: each run loads a library of its own, so `instanceof` would say no. */
const ACCESS = new Map<unknown, Access>([
  ['Ref', 'reading'],
  ['RefMut', 'writing'],
])

/**
 * A `RefCell` does not know which block it is in, so the heap never hears of its guards. This
 * finds them in the program's variables, and logs the events that the heap would have.
 */
export class CellGuards {
  readonly #ids = new Map<CellGuard, number>()
  readonly #open = new Set<CellGuard>()
  readonly #recorder: Log

  constructor(recorder: Log) {
    this.#recorder = recorder
  }

  /** The number of a cell's guard, or `undefined` for anything else. */
  idOf(candidate: object): number | undefined {
    if (!isCellGuard(candidate)) return undefined
    if (!this.#ids.has(candidate) && this.#isOpen(candidate)) {
      // The heap's own numbers are all above 0.
      this.#ids.set(candidate, -1 - this.#ids.size)
      this.#open.add(candidate)
      this.#tell('handle-began', candidate)
    }
    return this.#ids.get(candidate)
  }

  /** Logs the guards that have been dropped since the last call. */
  rescan(): void {
    for (const guard of this.#open) {
      if (this.#isOpen(guard)) continue
      this.#open.delete(guard)
      this.#tell('handle-ended', guard)
    }
  }

  /** The guard may be of the reader's own making, with a getter that tells the recorder of itself. */
  #isOpen(guard: CellGuard): boolean {
    return this.#recorder.unrecorded(() => isOpen(guard))
  }

  #tell(type: 'handle-began' | 'handle-ended', guard: CellGuard): void {
    const access = ACCESS.get(guard.constructor.name)
    const event = { type, handle: this.#ids.get(guard)!, kind: 'borrowed' } as const
    this.#recorder.log({ type: 'event', heap: 0, event, access })
  }
}

function isCellGuard(value: object): value is CellGuard {
  return !isOpaque(value) && Symbol.dispose in value && ACCESS.has(value.constructor?.name)
}

function isOpen(guard: CellGuard): boolean {
  try {
    void guard.value
    return true
  } catch {
    return false
  }
}
