// Runs one graded test file against a learner's code, in a worker that is then thrown away.
import { createCollector, type TestCase } from './collect.ts'
import { describeFailure, placeOf, type RunFiles } from './failure.ts'
import { addStandIns, withoutAnswers, type Asked } from './implementation.ts'
import { noteOnLanguage } from './language.ts'
import type { Limits } from './limits.ts'
import { createLoader, LoadError } from './modules.ts'
import { overflowIn, recursionOf } from './overflow.ts'
import type { Failure, Problem, RunEvent } from '../verdict.ts'
import { Printout, type Printing } from './printout.ts'
import type { Run } from './run.ts'

/** Everything a run needs, already compiled. Plain data. */
export interface Job extends RunFiles, Asked {
  testPath: string
  /** The path by which the tests import the answer. */
  starterPath: string
  /** The names that the tests import from the learner's file. */
  neededExports: string[]
  limits: Limits
  /** Ends the run at the first failing test. */
  bail?: boolean
  /** Runs just the test at this index. */
  only?: number
}

/** What differs between Node and a browser. */
export interface Platform {
  /** The library, and whatever else a seam imports there. */
  host(specifier: string): unknown
  emit(event: RunEvent): void
  /** Names that shadow the real globals in every file. */
  globals?: Record<string, unknown>
  /** `keepToLanguage`, where the thread is the run's alone. */
  confine?(testCode: string): Record<string, unknown>
  /** Waits until a timer of 0 ms has fired and unhandled rejections have been reported. */
  turn?(): Promise<void>
}

const KEPT_CHARS_PER_TEST = 2000

// Taken now, in case the code under test replaces it.
const { setTimeout } = globalThis

/** Whoever started its worker ends that at the `ended` event. */
export class TestRun implements Run, Printing {
  readonly #job: Job
  readonly #platform: Platform
  readonly #printout: Printout
  #ended = false
  #failure: Failure | undefined
  /** The failure is an overflow that later tests would only repeat, and each is slow. */
  #isRunaway = false
  #abandonStep: (() => void) | undefined

  constructor(job: Job, platform: Platform) {
    this.#job = job
    this.#platform = platform
    this.#printout = new Printout({
      files: job,
      keptChars: KEPT_CHARS_PER_TEST,
      outputChars: job.limits.outputChars,
      keep: (text) => this.#emit({ type: 'output', text }),
      stop: (problem) => this.end(problem),
    })
  }

  async start(): Promise<void> {
    this.#emit({ type: 'loading' })
    const tests = await this.#load()
    this.#emit({
      type: 'collected',
      tests: tests.map(({ name, groups }) => ({
        name,
        groups: groups.slice(1).map((g) => g.name),
      })),
    })
    for (const [index, test] of tests.entries()) {
      if (this.#ended) return
      if (index !== (this.#job.only ?? index)) continue
      this.#emit({ type: 'started', index, timeLimitMs: test.timeLimitMs })
      const failure = await this.#runTest(test)
      if (failure && this.#isRunaway) return this.end({ kind: 'overflow', ...failure })
      this.#emit({ type: 'finished', failure })
      if (failure && this.#job.bail) break
    }
    this.end()
  }

  /** The platform sends its console here. */
  print(text: string): void {
    this.#printout.print(text)
  }

  /** The platform sends uncaught errors and rejections here. They fail the running test. */
  strayError(error: unknown): void {
    this.#fail(error)
    this.#abandonStep?.()
  }

  end(problem?: Problem): void {
    this.#emit({ type: 'ended', problem })
    this.#ended = true
  }

  #emit(event: RunEvent): void {
    if (!this.#ended) this.#platform.emit(event)
  }

  async #load(): Promise<TestCase[]> {
    const { answerPath, starterPath, testPath, modules, neededExports, offer } = this.#job
    const { vitest, tests } = createCollector()
    const testCode = Object.entries(modules).map(([file, code]) =>
      file === answerPath ? '' : code,
    )
    const forTests = this.#platform.confine?.(testCode.join('\n'))
    const loader = createLoader({
      compiled: (file) => modules[file],
      host: (specifier, importer) =>
        specifier === 'vitest' ? vitest : this.#host(specifier, importer),
      inPlaceOf: { [starterPath]: answerPath },
      globals: this.#platform.globals,
      globalsOf: (file) => (file === answerPath ? undefined : forTests),
      onImport: (specifier, importer) => {
        // The compiler has refused those that it could read.
        if (importer !== answerPath || /^reinventing-rc(\/|$)/.test(specifier)) return
        const message = `An exercise cannot import '${specifier}'.\nIt can import only the library.`
        this.#refuse({ kind: 'forbidden-import', message })
      },
    })

    await this.#step(async () => {
      const exported = await loader.run(answerPath).catch((error: unknown) => {
        // The compiler lets some mistakes through, such as a name declared twice.
        if (error instanceof LoadError && error.cause instanceof SyntaxError) {
          this.end({ kind: 'syntax', message: `Syntax error: ${error.cause.message}` })
        }
        throw error
      })
      if (offer) addStandIns(exported, offer)
      const absent = neededExports.filter((name) => !(name in exported))
      if (absent.length > 0) this.end(missingExports(absent))
      else await loader.run(testPath)
    })
    const failure = await this.#takeFailure()
    if (!failure) return tests

    const { message, line, testLine } = failure
    const intro = 'The code threw while it was loading, before any test could run.'
    this.end({ kind: 'load', message: `${intro}\n${message}`, line, testLine })
    return []
  }

  #host(specifier: string, importer: string): unknown {
    const library = this.#platform.host(specifier)
    if (!library || importer !== this.#job.answerPath) return library
    return withoutAnswers(specifier, library, this.#job, (problem) => this.#refuse(problem))
  }

  /** Ends the run first, so that no `catch` in the answer can help. */
  #refuse(problem: Problem): never {
    this.end({ ...problem, line: placeOf(new Error(), this.#job).line })
    throw new Error(problem.message)
  }

  async #runTest({ groups, body }: TestCase): Promise<Failure | undefined> {
    this.#printout.startPage()
    // vitest's order: afterEach hooks from the last back, then what the beforeEach hooks returned.
    const cleanUps: (() => unknown)[] = []
    for (const hook of groups.flatMap((group) => group.beforeEach)) {
      const result = this.#failure ? undefined : await this.#step(hook)
      if (typeof result === 'function') cleanUps.push(() => result())
    }
    if (!this.#failure) await this.#step(body)

    // Hooks see this much of vitest's context, so that they can tell a test that already failed.
    const context = { task: { result: { state: this.#failure ? 'fail' : 'pass' } } }
    const hooks = [...cleanUps, ...groups.flatMap((group) => group.afterEach)]
    for (const hook of hooks.reverse()) await this.#step(() => hook(context))
    return this.#takeFailure()
  }

  /** Keeps only a test's first error: the later ones, such as a leak, follow from it. */
  #fail(error: unknown): void {
    if (this.#failure) return
    const failure = describeFailure(error, this.#job)
    this.#failure = { ...failure, message: failure.message + noteOnLanguage(failure.message) }
    const overflow = overflowIn(error)
    if (overflow) this.#isRunaway = recursionOf(overflow, this.#job.answerPath).isOwn
  }

  async #step(action: () => unknown): Promise<unknown> {
    const abandoned = new Promise<void>((resolve) => (this.#abandonStep = resolve))
    try {
      return await Promise.race([action(), abandoned])
    } catch (error) {
      this.#fail(error)
      return undefined
    }
  }

  async #takeFailure(): Promise<Failure | undefined> {
    // An unhandled rejection is reported only once the event loop turns.
    await (this.#platform.turn?.() ?? new Promise((resolve) => setTimeout(resolve)))
    const failure = this.#failure
    this.#failure = undefined
    return failure
  }
}

function missingExports(names: string[]): Problem {
  const list = new Intl.ListFormat('en').format(names.map((name) => `\`${name}\``))
  return {
    kind: 'missing-export',
    message:
      `The tests import ${list}, which the file does not export.\n` +
      'Keep the names that the starter has, each with `export` in front.',
  }
}
