// The page's end of a run. The worker keeps its own limits, and this is for when it cannot.
import { defaultLimits, loopProblem } from '../../../runner/engine/limits.ts'
import type { Problem, RunEvent } from '../../../runner/verdict.ts'
import { createEventGuard, GARBLED } from '../../../runner/engine/event-guard.ts'
import { Countdown } from '../../../runner/web/countdown.ts'
import { SLOW_DEVICE_FACTOR } from '../../../runner/web/guard.ts'
import { timeOf, type Assignment, type Findings, type Report, type Task } from './protocol.ts'
import { unlessAborted } from './workers.ts'

/** Later than the guard, which can name the line. */
const LAST_RESORT_FACTOR = SLOW_DEVICE_FACTOR + 1

export interface Outcome {
  /** All but the last, which is `ended`. */
  events: RunEvent[]
  problem?: Problem
  findings?: Findings
}

/** Gives a worker its one task. The caller ends the worker afterwards. */
export async function supervise(
  worker: Worker,
  ready: Promise<void>,
  task: Task,
  signal: AbortSignal,
): Promise<Outcome> {
  await unlessAborted(ready, signal)
  const { port1: reports, port2: port } = new MessageChannel()
  const countdown = new Countdown()
  const isSound = createEventGuard(task.type === 'replay' ? task.job.only : 0)

  const outcome = new Promise<Outcome>((resolve) => {
    const events: RunEvent[] = []
    let findings: Findings | undefined

    function end(problem?: Problem): void {
      resolve({ events: [...events], problem, findings })
    }
    function allow(timeMs = defaultLimits.timeMs): void {
      const limitMs = timeMs * LAST_RESORT_FACTOR
      countdown.start(limitMs, () => end(loopProblem(limitMs)))
    }

    reports.onmessage = ({ data: report }: MessageEvent<Report>): void => {
      if (report?.type === 'found') findings = report.findings
      else if (!isSound(report)) end(GARBLED)
      else if (report.type === 'ended') end(report.problem)
      else events.push(report)
      if (report?.type === 'started') allow(report.timeLimitMs)
    }
    worker.addEventListener('error', (event) => {
      event.preventDefault()
      end({ kind: 'crash', message: `The run crashed: ${event.message}` })
    })
    allow(timeOf(task))
    worker.postMessage({ task, port } satisfies Assignment, [port])
  })

  try {
    return await unlessAborted(outcome, signal)
  } finally {
    countdown.stop()
    reports.close()
  }
}
