// A child process that runs checks one at a time, each in a new thread.
//
// A thread alone would not do: its processor time cannot be told from its neighbours', and some
// ways of running out of memory abort the whole process. A process alone would not do either: stuck
// in a loop, it could not notice that its parent had gone, and would spin on as an orphan.
import { setTimeout as delay } from 'node:timers/promises'
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads'
import { memoryProblem } from '../engine/limits.ts'
import type { Job } from '../engine/test-run.ts'
import type { Problem, RunEvent } from '../verdict.ts'
import { createEventGuard, GARBLED } from '../engine/event-guard.ts'
import { killWithChildren } from './process-group.ts'
import { runningLine } from './running-line.ts'
import { startWatchdog, type Watchdog } from './watchdog.ts'
import type { Assignment } from './worker.ts'

/** `spent` asks for a new process, because the run left something behind in this one. */
export type Report = RunEvent & { spent?: boolean }

/** About the stack of Node's main thread, so that deep recursion fails here as it does there. */
const STACK_MB = 1.2
/** A thread ends at once, unless native work that it started is still going on. */
const THREAD_END_MS = 1000
/** Memory that a run leaves mapped would be a free allowance for the next. */
const SWOLLEN_MB = 300

function startWorker(): Worker {
  return new Worker(new URL('worker.js', import.meta.url), {
    resourceLimits: { stackSizeMb: STACK_MB },
  })
}

function report(event: Report): void {
  process.send?.(event, undefined, undefined, () => {})
}

let spare = startWorker()

function supervise(job: Job): void {
  const worker = spare
  // Not the thread's own port, on which any code in it could post a verdict.
  const { port1: events, port2: port } = new MessageChannel()
  const isSound = createEventGuard()
  let watchdog: Watchdog | undefined
  let over = false

  async function stop(problem: Problem): Promise<void> {
    if (over) return
    over = true
    watchdog?.stop()
    const busy = problem.kind === 'loop'
    const line = busy ? await runningLine(worker, job.answerPath) : undefined
    report({ type: 'ended', problem: { ...problem, line }, spent: true })
  }

  /** The verdict waits for the thread's end, so that none of its work is charged to the next. */
  async function finish(problem: Problem | undefined): Promise<void> {
    over = true
    watchdog?.stop()
    const gone = await Promise.race([worker.terminate().then(() => true), delay(THREAD_END_MS)])
    const spent = !gone || process.memoryUsage.rss() > SWOLLEN_MB * 2 ** 20
    report({ type: 'ended', problem, spent })
    if (!spent) spare = startWorker()
  }

  function receive(event: unknown): void {
    if (over) return
    if (!isSound(event)) return void stop(GARBLED)
    if (event.type === 'ended') return void finish(event.problem)
    report(event)
    if (event.type === 'loading') watchdog = startWatchdog(worker, job.limits, stop)
    if (event.type === 'started') watchdog?.restart(event.timeLimitMs)
  }

  /** News of the thread's end can overtake its last events. */
  function catchUp(): void {
    for (let next; (next = receiveMessageOnPort(events));) receive(next.message)
  }

  events.on('message', receive)
  worker.on('error', (error: NodeJS.ErrnoException | undefined) => {
    catchUp()
    // Before the learner's code has begun, the fault is the installation's.
    if (!watchdog) throw error
    if (error?.code === 'ERR_WORKER_OUT_OF_MEMORY') void stop(memoryProblem(job.limits.memoryMb))
    else void stop({ kind: 'crash', message: `The tests crashed: ${String(error)}` })
  })
  worker.on('exit', () => {
    catchUp()
    void stop({ kind: 'crash', message: 'The tests ended half-way.' })
  })
  worker.postMessage({ job, port } satisfies Assignment, [port])
}

process.on('message', supervise)

// Not process.exit, which would wait for a thread that may be blocked.
const die = (): void => killWithChildren(process.pid)
process.on('disconnect', die)
if (!process.connected) die()
