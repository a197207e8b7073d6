// The record of a reader's work on one exercise, or in the playground: format 1.
import { statuses, type Status } from '../../../runner/verdict.ts'
import { isCount, isRecord, parseJson } from '../../../catalogue/json.ts'
import { VERSION } from './standing.ts'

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

export function parseWork(text: string): Work | 'newer' | 'damaged' {
  const data = parseJson(text)
  if (isNewer(data)) return 'newer'
  return isWork(data) ? data : 'damaged'
}

export function isNewer(data: unknown): boolean {
  return isRecord(data) && typeof data.version === 'number' && data.version > VERSION
}

function isWork(data: unknown): data is Work {
  if (!isRecord(data) || data.version !== VERSION) return false
  const { draft = '', at, verdict, hintsShown, earlier, saves = [] } = data
  return (
    typeof draft === 'string' &&
    isCount(at) &&
    (verdict === undefined || isVerdict(verdict)) &&
    isCount(hintsShown) &&
    isListOf(earlier, isEarlierVersion) &&
    isListOf(saves, (it) => Array.isArray(it) && typeof it[0] === 'string' && isCount(it[1]))
  )
}

function isVerdict(it: unknown): boolean {
  return isRecord(it) && statuses.includes(it.status as Status) && typeof it.source === 'string'
}

function isEarlierVersion(it: unknown): boolean {
  return isRecord(it) && [it.source, it.why].every((s) => typeof s === 'string') && isCount(it.at)
}

function isListOf(value: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(isItem)
}
