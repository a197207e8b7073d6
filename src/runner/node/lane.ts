import { fork, type ChildProcess } from 'node:child_process'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { memoryProblem } from '../engine/limits.ts'
import type { Job } from '../engine/test-run.ts'
import { verdictOf, type Problem, type Verdict } from '../verdict.ts'
import { packageRoot } from '../../catalogue/package-root.ts'
import { hasGroups, killWithChildren } from './process-group.ts'
import type { Report } from './supervisor.ts'

// Always the built file: Node cannot start a TypeScript one.
const supervisorPath = join(packageRoot, 'dist/runner/node/supervisor.js')
const KEPT_STDERR_CHARS = 8000
const LAST_WORDS_MS = 1000

interface Supervisor {
  child: ChildProcess
  /** Settles when the process is gone, with what it wrote to standard error. */
  gone: Promise<string>
}

/** Runs one job at a time in a supervisor process, and replaces that process when it must. */
export class Lane {
  #supervisor: Supervisor | undefined = this.#start()

  async run(job: Job): Promise<Verdict> {
    const { child, gone } = (this.#supervisor ??= this.#start())
    const events: Report[] = []
    const ended = new Promise<void>((resolve) => {
      child.on('message', (event: Report) => {
        events.push(event)
        if (event.type === 'ended') resolve()
      })
    })
    // A failure to send shows as the process's end.
    child.send(job, () => {})
    const lastWords = await Promise.race([ended, gone])
    child.removeAllListeners('message')

    if (lastWords !== undefined) {
      if (events.length === 0) throw new Error(`The grader could not start.\n${lastWords}`)
      events.push({ type: 'ended', problem: crashProblem(lastWords, job) })
    }
    const verdict = verdictOf(events)
    // A run that was cut short may have left a spinning thread or a swollen heap behind.
    if (verdict.problem || events.some(({ spent }) => spent)) await this.close()
    return verdict
  }

  /** Starts a process now, so that the next job does not wait for one. */
  warmUp(): void {
    this.#supervisor ??= this.#start()
  }

  async close(): Promise<void> {
    const supervisor = this.#supervisor
    this.#supervisor = undefined
    supervisor?.child.kill('SIGKILL')
    await supervisor?.gone
  }

  #start(): Supervisor {
    const child = fork(supervisorPath, {
      // A file that the code writes by a relative path must not land among learners' work.
      cwd: tmpdir(),
      detached: hasGroups,
      execArgv: [],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    })
    let stderr = ''
    child.stderr?.on('data', (chunk) => (stderr = (stderr + chunk).slice(0, KEPT_STDERR_CHARS)))
    const gone = new Promise<string>((resolve) => {
      child.on('close', () => resolve(stderr))
      child.on('error', (error) => resolve(error.message))
    })
    child.on('exit', () => {
      if (this.#supervisor?.child === child) this.#supervisor = undefined
      if (hasGroups && child.pid !== undefined) killWithChildren(child.pid)
      // A process that left the group could hold the pipe open for ever.
      setTimeout(() => child.stderr?.destroy(), LAST_WORDS_MS).unref()
    })
    return { child, gone }
  }
}

function crashProblem(stderr: string, job: Job): Problem {
  if (/out of memory|invalid size/i.test(stderr)) return memoryProblem(job.limits.memoryMb)
  return { kind: 'crash', message: 'The process that ran the tests was killed half-way.' }
}
