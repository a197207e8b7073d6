// What every run of a program has, whatever it does with the file.
import { describeFailure, type RunFiles } from './failure.ts'
import { defaultLimits, outputProblem } from './limits.ts'
import { createLoader, type Exports } from './modules.ts'
import type { Failure, Problem } from '../verdict.ts'
import { host } from '../web/libraries.ts'
import type { Findings, Report } from '../../site/browser/runs/protocol.ts'
import type { Run, Sandbox } from '../web/sandbox.ts'

const KEPT_CHARS = 20_000

/** The error or the limit that ended a program early. */
export interface CutShort {
  failure?: Failure
  problem?: Problem
}

export abstract class Program implements Run {
  readonly #files: RunFiles
  readonly #sandbox: Sandbox
  readonly #report: (report: Report) => void
  #printed = 0
  #ended = false

  constructor(files: RunFiles, sandbox: Sandbox, report: (report: Report) => void) {
    this.#files = files
    this.#sandbox = sandbox
    this.#report = report
  }

  protected abstract execute(): Promise<void>

  /** What the run has to show besides its output and its failure. */
  protected findings(_cutShort?: CutShort): Findings {
    return {}
  }

  async start(): Promise<void> {
    try {
      await this.execute()
      // As under Node, a program goes on until its timers have fired.
      await this.#sandbox.settled()
    } catch (error) {
      return this.strayError(error)
    }
    this.end()
  }

  print(text: string): void {
    if (this.#ended) return
    const room = KEPT_CHARS - this.#printed
    if (room >= 0) {
      const kept = text.length > room ? `${text.slice(0, room)}\n… (cut short)\n` : text
      this.#report({ type: 'output', text: kept })
    }
    this.#printed += text.length
    const { outputChars } = defaultLimits
    if (this.#printed > outputChars) {
      this.end({ ...outputProblem(outputChars), line: this.#describe(new Error()).line })
    }
  }

  strayError(thrown: unknown): void {
    this.#finish({ failure: this.#describe(thrown) })
  }

  end(problem?: Problem): void {
    this.#finish(problem && { problem })
  }

  protected load(globals?: Record<string, unknown>): Promise<Exports> {
    const { answerPath, modules } = this.#files
    return createLoader({
      compiled: (file) => modules[file],
      host,
      globals: { ...this.#sandbox.globals, ...globals },
    }).run(answerPath)
  }

  #finish(cutShort?: CutShort): void {
    if (this.#ended) return
    this.#ended = true
    const findings: Findings = { failure: cutShort?.failure }
    try {
      Object.assign(findings, this.findings(cutShort))
    } finally {
      // The code may have broken a built-in that drawing needs, and its result still stands.
      this.#report({ type: 'found', findings })
      this.#report({ type: 'ended', problem: cutShort?.problem })
    }
  }

  #describe(error: unknown): Failure {
    const { answerPath, modules } = this.#files
    // With no other file named, none is taken for a test.
    return describeFailure(error, { answerPath, modules: { [answerPath]: modules[answerPath]! } })
  }
}
