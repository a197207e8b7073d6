// Stored text may have been cut short, or written by a later release.
import { isCount, isRecord, parseJson } from '../../../catalogue/json.ts'
import { statuses, type Status } from '../../../runner/verdict.ts'
import { VERSION, type Work } from './work.ts'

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
