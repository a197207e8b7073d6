// A page cannot pause a worker, time its processor or read its memory, and a worker that runs out
// of memory takes the tab with it. So a learner's code keeps its own limits, by calling a guard.
import { loopProblem } from '../engine/limits.ts'
import type { Problem } from '../verdict.ts'

/** The name by which guarded code knows its guard. */
export const GUARD = '__guard'

/** A test with few laps behind it may only be on a slow device, so it gets this much more time. */
export const SLOW_DEVICE_FACTOR = 4
/** More than any solution needs for one test. */
const MANY_LAPS = 500_000
const MANY_CALLS = 5_000_000

const LAPS_PER_LOOK = 32
const CALLS_PER_LOOK = 256
/** A longer gap between two looks at the clock means that the tab was frozen. */
const LONGEST_GAP_MS = 1000

const MAX_ENTRIES = 2_000_000
const MAX_BYTES = 256 * 2 ** 20
const BYTES_PER_ELEMENT = 8

export class Guard {
  readonly #onExceeded: (problem: Problem) => void
  readonly #now: () => number
  #isStopped = false
  #exceeded: Error | undefined
  #allowedMs = 0
  #spentMs = 0
  #lookedAt = 0
  #laps = 0
  #lapsAtHalfTime = 0
  #calls = 0
  /** By line: the count of laps when the loop there last began, and when it last went round. */
  #began: number[] = []
  #lapped: number[] = []
  /** By line: the collection that it adds to, since that last failed to grow. */
  #growth: { size: number; bytes: number }[] = []
  /** By line: the newest link of the chain that it makes. */
  #heads: unknown[] = []
  #item: unknown
  #itemBytes = 0

  /** The clock is taken now, in case the code under test replaces it. */
  constructor(onExceeded: (problem: Problem) => void, now = Date.now) {
    this.#now = now
    this.#onExceeded = onExceeded
  }

  /** Starts afresh, for the next test. */
  restart(allowedMs: number): void {
    this.#allowedMs = allowedMs
    this.#spentMs = this.#laps = this.#lapsAtHalfTime = this.#calls = 0
    this.#lookedAt = this.#now()
    this.#began = []
    this.#lapped = []
    this.#growth = []
    this.#heads = []
  }

  enter(line: number): void {
    this.#began[line] = this.#laps
  }

  lap(line: number): void {
    // Again on every lap, so that a `catch` only gets as far as the loop around it.
    if (this.#exceeded) throw this.#exceeded
    this.#lapped[line] = ++this.#laps
    if (this.#laps % LAPS_PER_LOOK === 0) this.#lookAtClock(line)
  }

  /** For the loops that are not in the code's own text: recursion, or a caller that never stops. */
  call(line: number): void {
    if (++this.#calls % CALLS_PER_LOOK === 0) this.#lookAtClock(line)
  }

  adding<T>(item: T): T {
    this.#itemBytes = item === this.#item ? 0 : bytesOf(item)
    this.#item = item
    return item
  }

  /** Each is given what the method returned, which may be a learner's own of the same name. */
  pushed<T>(length: T, line: number): T {
    if (typeof length === 'number') this.#grew(length, line)
    return length
  }

  added<T>(collection: T, line: number): T {
    if (collection instanceof Map || collection instanceof Set) this.#grew(collection.size, line)
    return collection
  }

  /** Before `list[i] = …`. Filling an array that was made large is no growth. */
  storing<T>(list: T, line: number): T {
    if (!Array.isArray(list)) return list
    if (list.length === (this.#growth[line]?.size ?? NaN) + 1) this.#grew(list.length, line)
    else this.#growth[line] = { size: list.length, bytes: 0 }
    return list
  }

  /** For `head = { next: head }` and `text += more`, where each value holds the one before. */
  linked<T>(before: unknown, after: T, line: number): T {
    if (typeof after !== 'object' && typeof after !== 'string') return after
    const links = before === this.#heads[line] ? (this.#growth[line]?.size ?? 0) : 0
    this.#heads[line] = after
    this.#itemBytes = 0
    this.#grew(links + 1, line)
    return after
  }

  #grew(size: number, line: number): void {
    const growth = (this.#growth[line] ??= { size, bytes: 0 })
    growth.bytes = size > growth.size ? growth.bytes + this.#itemBytes : 0
    growth.size = size
    if (size > MAX_ENTRIES)
      this.#stop(growthProblem(`${MAX_ENTRIES.toLocaleString('en')} entries`, line))
    if (growth.bytes > MAX_BYTES) this.#stop(growthProblem(`${MAX_BYTES / 2 ** 20} MB`, line))
  }

  #lookAtClock(line: number): void {
    if (this.#isStopped) return
    const time = this.#now()
    this.#spentMs += Math.min(Math.max(0, time - this.#lookedAt), LONGEST_GAP_MS)
    this.#lookedAt = time
    if (this.#spentMs <= this.#allowedMs / 2) this.#lapsAtHalfTime = this.#laps
    const isSpinning = this.#laps > MANY_LAPS || this.#calls > MANY_CALLS
    if (this.#spentMs <= this.#allowedMs * (isSpinning ? 1 : SLOW_DEVICE_FACTOR)) return
    const problem = loopProblem(Math.floor(this.#spentMs / 1000) * 1000)
    this.#stop({ ...problem, line: this.#culprit() ?? line })
  }

  /** Of the loops that still go round, the one that began first. The others end and begin again. */
  #culprit(): number | undefined {
    const lately = Math.max(this.#laps / 2, this.#lapsAtHalfTime)
    const live = this.#lapped.flatMap((lap, line) => (lap > lately ? [line] : []))
    return live.sort((a, b) => (this.#began[a] ?? 0) - (this.#began[b] ?? 0))[0]
  }

  #stop(problem: Problem): never {
    if (!this.#isStopped) {
      // First, because drawing the last step reads variables through the code's own functions.
      this.#isStopped = true
      this.#onExceeded(problem)
    }
    throw (this.#exceeded ??= new Error(problem.message))
  }
}

/** Only what can be told at a glance, and without running a getter of the learner's. */
function bytesOf(item: unknown): number {
  if (Array.isArray(item)) return item.length * BYTES_PER_ELEMENT
  return ArrayBuffer.isView(item) || item instanceof ArrayBuffer ? item.byteLength : 0
}

function growthProblem(size: string, line: number): Problem {
  return {
    kind: 'memory',
    message:
      `A collection grew past ${size}, so the code was stopped before it ran out of memory.\n` +
      'Look for a loop that keeps adding to an array, a map, a set, a string or a linked list.',
    line,
  }
}
