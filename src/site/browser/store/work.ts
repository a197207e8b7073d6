// The record of a reader's work on one exercise, on their own MyRc, or in the playground.
import type { Status } from '../../../runner/verdict.ts'
import type { Way } from '../../../runner/workspace/layout.ts'

export const VERSION = 2

/** The two ids that are not an exercise's. */
export const PLAYGROUND = 'playground'
export const OWN = 'my-rc'

export interface EarlierVersion {
  source: string
  why: string
  /** Milliseconds since 1970. */
  at: number
  passed?: boolean
}

/** A text of the own file, and the ids of the stages that it passed, from the first on. */
export interface Pass {
  source: string
  stages: string[]
  at: number
}

/** What only the record `OWN` has. */
interface Journey {
  /** Absent until the reader chooses, or begins the file. */
  way?: Way
  /** The stage on whose page it was last edited or run. */
  stage?: string
  /** The stages that it passed when it was last checked. */
  reached?: string[]
  /** The last text to pass each stage. Newest first, so each goes further than the one before. */
  passes?: Pass[]
}

export interface Work extends Journey {
  version: typeof VERSION
  /** Absent while the text is the starter, so that a later release can improve on that. */
  draft?: string
  /** When the draft last changed. */
  at: number
  /** The last verdict, and the text that earned it. */
  verdict?: { status: Status; source: string }
  hintsShown: number
  /** Newest first. */
  earlier: EarlierVersion[]
  /** Which saves this record has seen: see `saves.ts`. */
  saves?: Save[]
}

export type Save = [tab: string, count: number]

export const noWork: Work = { version: VERSION, at: 0, hintsShown: 0, earlier: [] }
