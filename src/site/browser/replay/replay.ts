// What a replay gives back. It is plain data, so it can cross from a worker to a page.
import type { Trace } from '../../stepper/trace.ts'

/** Code that steps point at: the reader's whole file, or one test or helper cut from a suite. */
export interface Listing {
  /** `my-rc` is the reader's MyRc, under a program that is their `own` too. */
  role: 'own' | 'my-rc' | 'test' | 'helper'
  path: string
  firstLine: number
  text: string
}

export interface Mark {
  path: string
  /** As numbered in the file. */
  lines: [first: number, last: number]
  /**
   * The step happens `here`, or in what these lines are `calling`, or after they `returned`. A leak
   * happens nowhere, so its step marks the lines that are `reported`.
   */
  state: 'here' | 'calling' | 'returned' | 'reported'
}

/** What the last step shows. A replay is `stopped` if its run met a limit. */
export type Ending = 'trap' | 'leak' | 'failure' | 'stopped' | 'success'

export interface Replay {
  /** It has at least one step. It has no parts if no block or handle was made. */
  trace: Trace
  listings: Listing[]
  /** For each step of the trace, from the innermost call outwards. */
  marks: Mark[][]
  ending: Ending
  /** The step to open at, if the run went wrong: the first that is known to be wrong. */
  start?: number
  /** Sentences on what the drawing leaves out. */
  notes: string[]
}
