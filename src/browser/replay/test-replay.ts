import type { Platform } from '../../workshop/engine/run.ts'
import type { ReplayJob } from './replay-job.ts'
import type { Replay } from './replay.ts'

/**
 * Runs one test alone and draws it, in a worker that is then thrown away. It stops a loop or a wait
 * by itself after `timeMs`, so whoever watches the worker should allow three times as long.
 */
export declare class TestReplay {
  constructor(job: ReplayJob, host: Platform['host'], timeMs?: number)
  /** `index` counts as `Verdict.tests` does. Rejects if the files do not load or have no such test. */
  start(index: number): Promise<Replay>
  /** The platform sends its console here. */
  print(text: string): void
  /** The platform sends uncaught errors and rejections here. */
  strayError(error: unknown): void
}
