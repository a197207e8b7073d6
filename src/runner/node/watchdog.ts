import type { Worker } from 'node:worker_threads'
import {
  loopProblem,
  memoryProblem,
  stuckProblem,
  WAIT_FACTOR,
  type Limits,
} from '../engine/limits.ts'
import type { Problem } from '../verdict.ts'

const TICK_MS = 25
/** A thread blocked in `Atomics.wait` neither works nor idles. Only the clock can catch it. */
const CLOCK_FACTOR = 24

export interface Watchdog {
  /** Starts the time afresh, for the next test. */
  restart(timeMs?: number): void
  stop(): void
}

/**
 * Keeps a worker within its limits. It charges the processor time of this process, which runs
 * one check at a time, and not the time on the clock: a busy machine is not the learner's fault.
 */
export function startWatchdog(
  worker: Worker,
  limits: Limits,
  onExceeded: (problem: Problem) => void,
): Watchdog {
  const memoryBefore = process.memoryUsage.rss()
  const idleSoFar = (): number => worker.performance.eventLoopUtilization().idle
  let allowedMs = limits.timeMs
  let cpuBefore = process.cpuUsage()
  let idleBefore = idleSoFar()
  let ticks = 0

  function exceeded(): Problem | undefined {
    if (process.memoryUsage.rss() - memoryBefore > limits.memoryMb * 2 ** 20) {
      return memoryProblem(limits.memoryMb)
    }
    const { user, system } = process.cpuUsage(cpuBefore)
    if ((user + system) / 1000 > allowedMs) return loopProblem(allowedMs)

    // Ticks, unlike the clock, stand still while the machine sleeps.
    const elapsedMs = ticks * TICK_MS
    const waitedMs = Math.min(elapsedMs, idleSoFar() - idleBefore)
    const stuck = waitedMs > allowedMs * WAIT_FACTOR || elapsedMs > allowedMs * CLOCK_FACTOR
    return stuck ? stuckProblem() : undefined
  }

  const timer = setInterval(() => {
    ticks += 1
    const problem = exceeded()
    if (!problem) return
    clearInterval(timer)
    onExceeded(problem)
  }, TICK_MS)

  return {
    restart(timeMs = limits.timeMs) {
      allowedMs = timeMs
      cpuBefore = process.cpuUsage()
      idleBefore = idleSoFar()
      ticks = 0
    },
    stop: () => clearInterval(timer),
  }
}
