// Stored text may have been cut short, or written by a later release.
import { isCount, isRecord, parseJson } from '../../../catalogue/json.ts'
import { statuses, type Status } from '../../../runner/verdict.ts'
import { VERSION, type Work } from './work.ts'

export function parseWork(text: string): Work | 'newer' | 'damaged' {
  const data = parseJson(text)
  if (isNewer(data)) return 'newer'
  const work = isRecord(data) && data.version === 1 ? fromVersion1(data) : data
  return isWork(work) ? work : 'damaged'
}

/** Version 2 only added fields. With none of them, work on a stage is guided work. */
function fromVersion1(data: Record<string, unknown>): unknown {
  return { ...data, version: 2 }
}

export function isNewer(data: unknown): boolean {
  return isRecord(data) && typeof data.version === 'number' && data.version > VERSION
}

function isWork(data: unknown): data is Work {
  if (!isRecord(data) || data.version !== VERSION) return false
  const { draft = '', at, verdict, hintsShown, earlier, saves = [] } = data
  const { way = 'own', stage = '', reached = [], passes = [] } = data
  return (
    typeof draft === 'string' &&
    (way === 'own' || way === 'guided') &&
    isText(stage) &&
    isListOf(reached, isText) &&
    isListOf(passes, isPass) &&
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
  return isRecord(it) && [it.source, it.why].every(isText) && isCount(it.at)
}

function isPass(it: unknown): boolean {
  return isRecord(it) && isText(it.source) && isListOf(it.stages, isText) && isCount(it.at)
}

function isText(it: unknown): boolean {
  return typeof it === 'string'
}

function isListOf(value: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(isItem)
}
