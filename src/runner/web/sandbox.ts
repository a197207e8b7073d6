// Readies the run worker's globals for a learner's code, and keeps that code within its limits.
import { placeOf, type RunFiles } from '../engine/failure.ts'
import { defaultLimits, stuckProblem, WAIT_FACTOR } from '../engine/limits.ts'
import type { Printing } from '../engine/printout.ts'
import type { Run } from '../engine/run.ts'
import type { Problem } from '../verdict.ts'
import { createConsole } from './console.ts'
import { Countdown } from './countdown.ts'
import { GUARD, Guard } from './guard.ts'
import { countTimers, turn } from './timers.ts'

/** With no timer set, only the browser's own work can settle a promise, and that is soon done. */
const IDLE_MS = 1500

export class Sandbox {
  /** What every compiled file must be given. */
  readonly globals: Record<string, unknown>
  readonly #guard = new Guard((problem) => this.#run?.end(problem))
  readonly #waiting = new Countdown()
  readonly #idling = new Countdown()
  #run: Run | undefined
  #timers = 0
  #onNoTimers: (() => void) | undefined

  constructor() {
    this.globals = { [GUARD]: this.#guard }
  }

  get #hasTimers(): boolean {
    return this.#timers > 0
  }

  install(run: Run & Printing, files: RunFiles): void {
    this.#run = run
    // Deep enough to reach the learner's line from inside the heap or a matcher.
    Error.stackTraceLimit = 30
    Object.assign(
      console,
      createConsole((text) => run.print(text)),
    )
    countTimers((pending) => {
      this.#timers = pending
      this.#watchIdling()
      if (pending === 0) this.#onNoTimers?.()
    })

    addEventListener('error', (event) => {
      event.preventDefault()
      run.strayError(event.error)
    })
    addEventListener('unhandledrejection', (event) => {
      event.preventDefault()
      run.strayError(event.reason)
    })

    const refuse = (message: string) => (): never => {
      run.end({ kind: 'exit', message, line: placeOf(new Error(), files).line })
      throw new Error(message)
    }
    Object.assign(globalThis, {
      close: refuse('The code called close(), which ends the whole run. Return or throw instead.'),
      postMessage: refuse(
        'The code called postMessage(), but nothing listens for its messages. ' +
          'Return a value or use console.log instead.',
      ),
    })
  }

  /** Starts the time afresh, for the next test. */
  allow(timeMs = defaultLimits.timeMs): void {
    this.#guard.restart(timeMs)
    this.#waiting.start(timeMs * WAIT_FACTOR, () =>
      this.#run?.end(waitProblem(timeMs * WAIT_FACTOR, this.#hasTimers)),
    )
    this.#watchIdling()
  }

  /** Resolves when no timer is left to fire. */
  async settled(): Promise<void> {
    for (await turn(); this.#hasTimers; await turn()) {
      await new Promise<void>((resolve) => (this.#onNoTimers = resolve))
    }
  }

  #watchIdling(): void {
    if (this.#hasTimers) this.#idling.stop()
    else this.#idling.start(IDLE_MS, () => this.#run?.end(stuckProblem()))
  }
}

function waitProblem(waitedMs: number, hasTimers: boolean): Problem {
  if (!hasTimers) return stuckProblem()
  return {
    kind: 'stuck',
    message:
      `The code was still waiting after ${waitedMs / 1000} s, so it was stopped.\n` +
      'Look for a timer that is never cleared, or a promise that never settles.',
  }
}
