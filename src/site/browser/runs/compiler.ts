// The page's end of the compiler worker.
import { wrap, type Remote } from 'comlink'
import { COMPILE_FACTOR, compileProblem, defaultLimits } from '../../../runner/engine/limits.ts'
import type { Refused } from '../../../runner/verdict.ts'
import { bookFiles } from '../assets.ts'
import { Countdown } from '../../../runner/web/countdown.ts'
import type { Jobs } from './jobs.ts'
import { launch, unlessAborted } from './workers.ts'

const LIMIT_MS = defaultLimits.timeMs * COMPILE_FACTOR

export type Question<T> = (jobs: Remote<Jobs>) => T

export class Compiler {
  #running: { worker: Worker; jobs: Promise<Remote<Jobs>> } | undefined
  /** One question at a time, so that none is blamed for the time that another takes. */
  #queue: Promise<unknown> = Promise.resolve()

  warmUp(): void {
    void this.#start()
  }

  ask<T>(question: Question<T>, signal: AbortSignal): Promise<Awaited<T> | Refused> {
    const answer = this.#queue.then(() => this.#askNow(question, signal))
    this.#queue = answer.catch(() => {})
    return unlessAborted(answer, signal)
  }

  #close(): void {
    this.#running?.worker.terminate()
    this.#running = undefined
  }

  async #askNow<T>(question: Question<T>, signal: AbortSignal): Promise<Awaited<T> | Refused> {
    signal.throwIfAborted()
    const jobs = await unlessAborted(this.#start(), signal)
    const running = this.#running
    const countdown = new Countdown()
    const overdue = new Promise<Refused>((resolve) =>
      countdown.start(LIMIT_MS, () => resolve({ problem: compileProblem(LIMIT_MS) })),
    )
    let isBusy = true
    try {
      const answer = Promise.resolve(question(jobs)).finally(() => (isBusy = false))
      return await unlessAborted(Promise.race([answer, overdue]), signal)
    } finally {
      countdown.stop()
      // A few dozen nested brackets can take it years, and it cannot be interrupted.
      if (isBusy && this.#running === running) this.#close()
    }
  }

  #start(): Promise<Remote<Jobs>> {
    if (this.#running) return this.#running.jobs
    const { worker, ready } = launch('compiler')
    const jobs = Promise.all([bookFiles(), ready]).then(([files]) => {
      const RemoteJobs = wrap<typeof Jobs>(worker)
      return new RemoteJobs(files)
    })
    jobs.catch(() => this.#running?.worker === worker && this.#close())
    this.#running = { worker, jobs }
    return jobs
  }
}
