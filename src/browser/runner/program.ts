// Runs a program under a checked heap, as the book runs its examples.
import { checkedHeap, LeakError } from '../../heap/index.ts'
import { describeFailure, type RunFiles } from '../../workshop/engine/failure.ts'
import { outputProblem, type Limits } from '../../workshop/engine/limits.ts'
import { createLoader } from '../../workshop/engine/modules.ts'
import type { Failure, Problem } from '../../workshop/engine/verdict.ts'
import { libraries } from './libraries.ts'
import type { Report } from './protocol.ts'
import type { Run, Sandbox } from './sandbox.ts'
import { turn } from './timers.ts'

const KEPT_CHARS = 20_000

export class Program implements Run {
  readonly #files: RunFiles
  readonly #limits: Limits
  readonly #sandbox: Sandbox
  readonly #report: (report: Report) => void
  #printed = 0
  #ended = false

  constructor(files: RunFiles, limits: Limits, sandbox: Sandbox, report: (report: Report) => void) {
    this.#files = files
    this.#limits = limits
    this.#sandbox = sandbox
    this.#report = report
  }

  async start(): Promise<void> {
    const { answerPath, modules } = this.#files
    const loader = createLoader({
      compiled: (file) => modules[file],
      host: (specifier) => libraries.get(specifier),
      globals: this.#sandbox.globals,
    })
    const heap = checkedHeap()
    try {
      await loader.run(answerPath)
      // As under Node, a program goes on until its timers have fired.
      for (await turn(); this.#sandbox.hasTimers; await turn()) await this.#sandbox.noTimers()
    } catch (error) {
      // A program that an error cut short never reached its drops, so its leaks are only noise.
      return this.strayError(error)
    }
    const leaks = heap.leaks()
    if (leaks.length > 0) {
      this.#emit({ type: 'found', findings: { leakReport: new LeakError(leaks).message } })
    }
    this.end()
  }

  print(text: string): void {
    const room = KEPT_CHARS - this.#printed
    if (room >= 0) {
      const kept = text.length > room ? `${text.slice(0, room)}\n… (cut short)\n` : text
      this.#emit({ type: 'output', text: kept })
    }
    this.#printed += text.length
    const { outputChars } = this.#limits
    if (this.#printed > outputChars && !this.#ended) {
      this.end({ ...outputProblem(outputChars), line: this.#describe(new Error()).line })
    }
  }

  strayError(error: unknown): void {
    this.#emit({ type: 'found', findings: { failure: this.#describe(error) } })
    this.end()
  }

  end(problem?: Problem): void {
    this.#emit({ type: 'ended', problem })
    this.#ended = true
  }

  #emit(report: Report): void {
    if (!this.#ended) this.#report(report)
  }

  #describe(error: unknown): Failure {
    // With no other file named, none is taken for a test.
    return describeFailure(error, { answerPath: this.#files.answerPath, modules: {} })
  }
}
