// A child process that runs checks one at a time, each in a new thread.
//
// A thread alone would not do: its processor time cannot be told from its neighbours', and some
// ways of running out of memory abort the whole process. A process alone would not do either: stuck
// in a loop, it could not notice that its parent had gone, and would spin on as an orphan.
import { Worker } from 'node:worker_threads'
import { memoryProblem } from '../engine/limits.ts'
import type { Job } from '../engine/run.ts'
import type { Problem, RunEvent } from '../engine/verdict.ts'
import { runningLine } from './running-line.ts'
import { startWatchdog, type Watchdog } from './watchdog.ts'

/** About the stack of Node's main thread, so that deep recursion fails here as it does there. */
const STACK_MB = 1.2

function startWorker(): Worker {
  return new Worker(new URL('worker.js', import.meta.url), {
    resourceLimits: { stackSizeMb: STACK_MB },
  })
}

let spare = startWorker()

function supervise(job: Job): void {
  const worker = spare
  let watchdog: Watchdog | undefined
  let over = false

  async function stop(problem: Problem): Promise<void> {
    if (over) return
    over = true
    watchdog?.stop()
    const busy = problem.kind === 'loop'
    const line = busy ? await runningLine(worker, job.answerPath) : undefined
    process.send?.({ type: 'ended', problem: { ...problem, line } } satisfies RunEvent)
  }

  worker.on('message', (event: RunEvent) => {
    if (over) return
    process.send?.(event)
    if (event.type === 'loading') watchdog = startWatchdog(worker, job.limits, stop)
    if (event.type === 'started') watchdog?.restart(event.timeLimitMs)
    if (event.type === 'ended') {
      over = true
      watchdog?.stop()
      void worker.terminate()
      spare = startWorker()
    }
  })
  worker.on('error', (error: NodeJS.ErrnoException) => {
    // Before the learner's code has begun, the fault is the installation's.
    if (!watchdog) throw error
    if (error.code === 'ERR_WORKER_OUT_OF_MEMORY') void stop(memoryProblem(job.limits.memoryMb))
    else void stop({ kind: 'crash', message: `The tests crashed: ${String(error)}` })
  })
  worker.on('exit', () => void stop({ kind: 'crash', message: 'The tests ended half-way.' }))
  worker.postMessage(job)
}

process.on('message', supervise)

// Not process.exit, which would wait for a thread that may be blocked.
const die = (): void => void process.kill(process.pid, 'SIGKILL')
process.on('disconnect', die)
if (!process.connected) die()
