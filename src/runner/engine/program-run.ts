// Runs one program: an example of the book's, the playground's text, or an exercise's `main`.
import { hasNoMain } from '../report/wording.ts'
import type { Problem } from '../verdict.ts'
import type { Loader } from './modules.ts'
import type { Run } from './run.ts'

export interface Program {
  path: string
  loader: Loader
  /** Calls the file's exported `main` once it has loaded. */
  callsMain?: boolean
  /** The checked heap that it runs under. */
  heap?: { assertNoLeaks(): void }
  /** Resolves when no timer is left. Without it, the program ends with its last statement. */
  settled?(): Promise<void>
}

export interface Ending {
  /** Wrapped, since a program can throw `undefined`. */
  error?: { thrown: unknown }
  /** What stopped it from outside. */
  problem?: Problem
  leakReport?: string
}

export class ProgramRun implements Run {
  readonly #program: Program
  #onEnd: ((ending: Ending) => void) | undefined

  /** `onEnd` is called once and at once, because a program that meets a limit may never yield. */
  constructor(program: Program, onEnd: (ending: Ending) => void) {
    this.#program = program
    this.#onEnd = onEnd
  }

  async start(): Promise<void> {
    const { path, loader, callsMain, settled } = this.#program
    try {
      const { main } = await loader.run(path)
      if (callsMain && typeof main === 'function') await main()
      else if (callsMain) this.end({ kind: 'missing-export', message: hasNoMain('The file') })
      await settled?.()
    } catch (error) {
      return this.strayError(error)
    }
    this.end()
  }

  strayError(thrown: unknown): void {
    this.#finish({ error: { thrown } })
  }

  end(problem?: Problem): void {
    this.#finish({ problem })
  }

  #finish(ending: Ending): void {
    const onEnd = this.#onEnd
    if (!onEnd) return
    this.#onEnd = undefined
    try {
      // An error runs the drops of each `using` on its way out. A limit runs none.
      if (!ending.problem) this.#program.heap?.assertNoLeaks()
    } catch (error) {
      if (error instanceof Error && error.name === 'LeakError') ending.leakReport = error.message
    }
    onEnd(ending)
  }
}

/** For a caller with no limits to keep. `prepare` is given the run before it starts. */
export function runProgram(program: Program, prepare?: (run: Run) => void): Promise<Ending> {
  return new Promise((resolve) => {
    const run = new ProgramRun(program, resolve)
    prepare?.(run)
    void run.start()
  })
}
