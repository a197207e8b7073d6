// The record of a reader's work on one exercise, or in the playground: format 1.
import type { Status } from '../../../runner/verdict.ts'

export const VERSION = 1

/** The one id that is not an exercise's. */
export const PLAYGROUND = 'playground'

export interface EarlierVersion {
  source: string
  why: string
  /** Milliseconds since 1970. */
  at: number
  passed?: boolean
}

export interface Work {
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
