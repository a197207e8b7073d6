// Runs a learner's code for a page: one lasting worker compiles, and each run gets a new one.
import { refusal, verdictOf, type Refused, type Verdict } from '../../../runner/verdict.ts'
import type { GradedFiles } from '../../../runner/compile/prepare.ts'
import type { Replay } from '../replay/replay.ts'
import { Compiler, type Question } from './compiler.ts'
import type { Own, ProgramJob, ProgramResult, Task } from './protocol.ts'
import { supervise, type Outcome } from './supervise.ts'
import { launch, type Launched } from './workers.ts'

export interface RunOptions {
  /** Stops the run, and the call rejects with the signal's reason. */
  signal?: AbortSignal
}

/** A failed download rejects a call with an error to show, and the next call tries again. */
export class Runner {
  readonly #compiler = new Compiler()
  #spare: Launched | undefined
  /** The last text whose `main` kept within the limits. */
  #rehearsed: string | undefined

  /** Starts the downloads, so that the first run does not wait for them. */
  warmUp(): void {
    this.#compiler.warmUp()
    this.#spare ??= launch('run')
  }

  /**
   * Compiles an exercise's tests and a likely answer, and runs nothing. The compiler keeps the
   * tests, and is several times quicker for having worked once. A failure is for a run to report.
   */
  compileAhead(exercise: GradedFiles, source: string): void {
    const paths = pathsOf(exercise)
    this.#compiler.ask((it) => it.check(paths, source), this.#begin()).catch(() => {})
  }

  async check(exercise: GradedFiles, source: string, options?: RunOptions): Promise<Verdict> {
    const signal = this.#begin(options)
    const job = await this.#compiler.ask((it) => it.check(pathsOf(exercise), source), signal)
    if ('problem' in job) return refusal(job.problem)
    const { events, problem } = await this.#perform({ type: 'check', job }, signal)
    return verdictOf([...events, { type: 'ended', problem }])
  }

  /** Records one test for the stepper. `testIndex` is its place in `Verdict.tests`. */
  async replay(
    exercise: GradedFiles,
    source: string,
    testIndex: number,
    options?: RunOptions,
  ): Promise<Replay> {
    const signal = this.#begin(options)
    const paths = pathsOf(exercise)
    const job = await this.#compiler.ask((it) => it.replay(paths, source, testIndex), signal)
    const { findings, problem }: Partial<Outcome> =
      'problem' in job ? job : await this.#perform({ type: 'replay', job }, signal)
    if (findings?.replay) return findings.replay
    const reason = problem?.message ?? `There is no test at index ${testIndex}.`
    throw new Error(`The test could not be replayed. ${reason}`)
  }

  /** Runs a program under a checked heap. `path` is like `playground.ts`, at the project's root. */
  async run(
    path: string,
    source: string,
    options?: RunOptions & { own?: Own },
  ): Promise<ProgramResult> {
    return this.#program((it) => it.program(path, source, options?.own), this.#begin(options))
  }

  /**
   * Calls the `main` of an exercise's file at full speed, as the command `run` does. Nothing can
   * stop or place a loop at that speed, so a new text must first get through a guarded run.
   */
  async main(path: string, source: string, options?: RunOptions): Promise<ProgramResult> {
    const signal = this.#begin(options)
    if (source !== this.#rehearsed) {
      const rehearsal = await this.#program((it) => it.rehearsal(path, source), signal)
      if (rehearsal.failure && 'kind' in rehearsal.failure) return rehearsal
      this.#rehearsed = source
    }
    return this.#program((it) => it.main(path, source), signal)
  }

  async #program(
    prepare: Question<Promise<ProgramJob | Refused>>,
    signal: AbortSignal,
  ): Promise<ProgramResult> {
    const job = await this.#compiler.ask(prepare, signal)
    if ('problem' in job) return resultOf(job)
    return resultOf(await this.#perform({ type: 'program', job }, signal))
  }

  #begin({ signal = new AbortController().signal }: RunOptions = {}): AbortSignal {
    signal.throwIfAborted()
    this.warmUp()
    return signal
  }

  async #perform(task: Task, signal: AbortSignal): Promise<Outcome> {
    signal.throwIfAborted()
    const { worker, ready } = this.#spare?.failed === false ? this.#spare : launch('run')
    this.#spare = undefined
    try {
      return await supervise(worker, ready, task, signal)
    } finally {
      worker.terminate()
      // Only now, so that its start does not compete with the run.
      this.#spare ??= launch('run')
    }
  }
}

/** The caller's object may hold more, or be a reactive proxy, which cannot be posted. */
function pathsOf({ starterPath, testPath, answerPath }: GradedFiles): GradedFiles {
  return { starterPath, testPath, answerPath }
}

function resultOf({ events = [], problem, findings }: Partial<Outcome>): ProgramResult {
  const output = events.map((event) => (event.type === 'output' ? event.text : '')).join('')
  return { output: output.trimEnd(), ...findings, ...(problem && { failure: problem }) }
}
