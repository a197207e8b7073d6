import { runInNewContext } from 'node:vm'
import { readText } from '../../catalogue/files.ts'
import { COMPILE_FACTOR, compileProblem, defaultLimits, type Limits } from '../engine/limits.ts'
import { refusal, type Verdict } from '../verdict.ts'
import { libraryEntries } from '../../catalogue/package-root.ts'
import { Lane } from './lane.ts'
import type { GradedFiles, Prepared, Preparer } from '../compile/prepare.ts'

export interface GraderOptions {
  /** How many checks may run at once. */
  lanes?: number
  limits?: Partial<Limits>
  /** Reads a graded test, or a file that it imports, by its path from the package's root. */
  read?: (path: string) => string
}

export interface CheckOptions {
  /** Ends the run at the first failing test. */
  bail?: boolean
  /** Stops the run, and the check rejects. */
  signal?: AbortSignal
}

/** Judges learners' code by the package's own tests. Close it, or the process will not end. */
export class Grader {
  readonly #limits: Limits
  readonly #lanes: Lane[]
  readonly #free: Lane[]
  readonly #waiting: ((lane: Lane) => void)[] = []
  readonly #preparer: Promise<Preparer>
  #closed = false

  constructor({ lanes = 1, limits, read = readText }: GraderOptions = {}) {
    this.#limits = { ...defaultLimits, ...limits }
    this.#lanes = Array.from({ length: lanes }, () => new Lane())
    this.#free = [...this.#lanes]
    // Imported late, so that the lanes warm up while the compiler loads.
    const libraries = libraryEntries.map(({ specifier }) => specifier)
    this.#preparer = import('../compile/prepare.ts').then(
      ({ Preparer }) => new Preparer(read, libraries),
    )
  }

  async check(
    exercise: GradedFiles,
    source: string,
    { bail, signal }: CheckOptions = {},
  ): Promise<Verdict> {
    const preparer = await this.#preparer
    const lane = this.#free.pop() ?? (await new Promise<Lane>((take) => this.#waiting.push(take)))
    const abort = (): void => void lane.close()
    signal?.addEventListener('abort', abort)
    try {
      signal?.throwIfAborted()
      if (this.#closed) throw new Error('The grader is closed.')
      const prepared = this.#prepare(preparer, exercise, source)
      if ('problem' in prepared) return refusal(prepared.problem)
      const verdict = await lane.run({ ...prepared, limits: this.#limits, bail })
      signal?.throwIfAborted()
      return verdict
    } finally {
      signal?.removeEventListener('abort', abort)
      if (signal?.aborted && !this.#closed) lane.warmUp()
      const next = this.#waiting.shift()
      if (next) next(lane)
      else this.#free.push(lane)
    }
  }

  /** Compiling runs in this process, and a few dozen nested brackets can take it years. */
  #prepare(preparer: Preparer, exercise: GradedFiles, source: string): Prepared {
    const timeout = this.#limits.timeMs * COMPILE_FACTOR
    const prepare = (): Prepared => preparer.prepare(exercise, source)
    try {
      return runInNewContext('prepare()', { prepare }, { timeout }) as Prepared
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
      preparer.recover()
      return { problem: compileProblem(timeout) }
    }
  }

  async close(): Promise<void> {
    this.#closed = true
    await Promise.all(this.#lanes.map((lane) => lane.close()))
  }
}
