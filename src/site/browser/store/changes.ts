// What can happen to a record. Each change keeps the text that it would otherwise lose.
import type { Status } from '../../../runner/verdict.ts'
import { unsurpassed } from './own-file.ts'
import { standingOf } from './standing.ts'
import type { EarlierVersion, Pass, Work } from './work.ts'

export const VERSIONS_KEPT = 10
export const FROM_ANOTHER_TAB = 'Changed in two tabs at once'
const PASSED = 'Before further edits'

/**
 * An undefined draft is the starter. With `why`, the present text becomes an earlier version of
 * that name. Without, it does so only if it has passed.
 */
export function withDraft(work: Work, draft: string | undefined, why?: string): Work {
  if (draft === work.draft) return work
  const isKept = work.earlier.some((it) => it.passed && it.source === work.draft)
  if (standingOf(work) === 'passed' && !isKept) why ??= PASSED
  const kept = why === undefined ? work : draftAsVersion(work, why).reduce(withVersion, work)
  return { ...kept, draft, at: Date.now() }
}

export function withVerdict(work: Work, status: Status, source: string): Work {
  const judged = { ...work, verdict: { status, source } }
  if (status !== 'passed' || source === work.draft) return judged
  // The reader typed on while the tests ran.
  return withVersion(judged, { source, why: PASSED, at: Date.now(), passed: true })
}

/** Text of ours takes the own file's place. It will surpass the reader's passes, so they are kept. */
export function withOurs(work: Work, draft: string | undefined, why: string): Work {
  const kept = (work.passes ?? []).map(passAsVersion).reduceRight(withVersion, work)
  return withDraft(kept, draft, why)
}

/** Both records in one, with the draft of `front`. It drops no version, however many there are. */
export function merged(front: Work, back: Work, why: string): Work {
  const displaced = back.draft === front.draft ? [] : draftAsVersion(back, why)
  const verdicts = [front.verdict, back.verdict]
  const all = [...(front.passes ?? []), ...(back.passes ?? [])].sort((a, b) => b.at - a.at)
  const passes = unsurpassed(all)
  const surpassed = all.filter(({ source }) => !passes.some((it) => it.source === source))
  const versions = [
    ...front.earlier,
    ...back.earlier,
    ...displaced,
    ...surpassed.map(passAsVersion),
  ]
  return {
    ...front,
    way: front.way ?? back.way,
    stage: front.stage ?? back.stage,
    reached: front.reached ?? (front.draft === back.draft ? back.reached : undefined),
    passes: all.length > 0 ? passes : undefined,
    verdict: verdicts.find((it) => it && it.source === front.draft) ?? verdicts.find(Boolean),
    hintsShown: Math.max(front.hintsShown, back.hintsShown),
    earlier: distinct(versions).sort((a, b) => b.at - a.at),
  }
}

function passAsVersion({ source, stages, at }: Pass): EarlierVersion {
  return { source, why: `As far as ${stages.at(-1)}`, at, passed: true }
}

function draftAsVersion(work: Work, why: string): EarlierVersion[] {
  if (work.draft === undefined) return []
  const version = { source: work.draft, why, at: Date.now() }
  return [standingOf(work) === 'passed' ? { ...version, passed: true } : version]
}

function withVersion(work: Work, version: EarlierVersion): Work {
  const earlier = distinct([version, ...work.earlier])
  const spare = earlier.length > Math.max(VERSIONS_KEPT, work.earlier.length)
  const dropped = spare ? leastMissed(earlier) : undefined
  return { ...work, earlier: earlier.filter((it) => it !== dropped) }
}

/** The first of each text, which has passed if any of its twins has. */
function distinct(versions: EarlierVersion[]): EarlierVersion[] {
  const bySource = new Map<string, EarlierVersion>()
  for (const version of versions) {
    const first = bySource.get(version.source) ?? version
    bySource.set(version.source, version.passed ? { ...first, passed: true } : first)
  }
  return [...bySource.values()]
}

/**
 * The version with the least text that no other has, and never the newest or the last to pass.
 * Dropping the oldest would let ten idle resets push out an evening's work.
 */
function leastMissed(versions: EarlierVersion[]): EarlierVersion | undefined {
  const linesOf = ({ source }: EarlierVersion): string[] => [...new Set(source.split('\n'))]
  const holders = new Map<string, number>()
  for (const line of versions.flatMap(linesOf)) holders.set(line, (holders.get(line) ?? 0) + 1)

  const lastPass = versions.find((it) => it.passed)
  const candidates = versions
    .slice(1)
    .filter((it) => it !== lastPass)
    .map((version) => {
      const ownLines = linesOf(version).filter((line) => holders.get(line) === 1)
      return { version, loss: ownLines.join('').length }
    })
  return candidates.reverse().sort((a, b) => a.loss - b.loss)[0]?.version
}
