// What the page and its workers say to each other. All of it is plain data.
import type { RunFiles } from '../../../runner/engine/failure.ts'
import type { Offer } from '../../../runner/engine/implementation.ts'
import type { Job } from '../../../runner/engine/test-run.ts'
import type { Failure, Problem, RunEvent } from '../../../runner/verdict.ts'
import type { ReplayJob, Source } from '../replay/replay-job.ts'
import type { Replay } from '../replay/replay.ts'

/** A worker's first message: its script has arrived and run. */
export const READY = 'ready'

/** The reader's own MyRc, for a program that imports it, and all that it will offer in the end. */
export interface Own {
  text: string
  offer: Offer
}

/** The guard knows only lines, so it is told those of the reader's MyRc from this number on. */
export const OWN_LINES = 100_000

export interface ProgramJob extends RunFiles {
  /** Without it, the file's `main` is called at full speed, and nothing is recorded. */
  source?: Source
  /** Set if it imports the reader's MyRc. */
  own?: { source: Source; offer: Offer }
  /** In place of the usual limit on its work. */
  timeMs?: number
}

export type Task =
  | { type: 'check'; job: Omit<Job, 'limits'> }
  | { type: 'replay'; job: Omit<ReplayJob, 'limits'> }
  | { type: 'program'; job: ProgramJob }

export function timeOf(task: Task): number | undefined {
  return task.type === 'program' ? task.job.timeMs : undefined
}

export interface ProgramResult {
  output: string
  failure?: Failure | Problem
  /** What the program left on the heap, unless a limit stopped it. */
  leakReport?: string
  replay?: Replay
}

/** What a run found that its events have no place for. */
export type Findings = Omit<ProgramResult, 'output'>

export type Report = RunEvent | { type: 'found'; findings: Findings }

export interface Assignment {
  task: Task
  /** Where the reports go. Not the worker's own port, on which any code in it could post. */
  port: MessagePort
}
