// How far one text of the reader's own file gets. A stage's tests include those of every stage
// before it, so a text passes some stages from the first on, and then no more.
import type { Verdict } from './verdict.ts'

export interface Reach<Stage> {
  /** How many stages it passes. */
  count: number
  /** The stage after those, if it was asked about, and its verdict. */
  stop?: { stage: Stage; verdict: Verdict }
}

/**
 * Looks at the first `wanted` stages, with as few runs as it can. `known` holds the verdicts on
 * this text that are already in, by id.
 */
export async function findReach<Stage extends { id: string }>(
  stages: Stage[],
  wanted: number,
  known: Map<string, Verdict>,
  check: (stage: Stage) => Promise<Verdict>,
): Promise<Reach<Stage>> {
  const verdicts = new Map(known)
  const shown = (): number => Math.max(0, ...[...verdicts].map((it) => stagesPassed(stages, ...it)))

  // Most edits break nothing, and the furthest stage shows that in one run.
  const furthest = stages[wanted - 1]
  const isPromising = [...known.values()].every(({ status }) => status === 'passed')
  if (furthest && isPromising && shown() < wanted) verdicts.set(furthest.id, await check(furthest))

  // A stage is blamed only on a run of its own. In a later one's, a newer test may have spoilt it.
  let count = shown()
  for (; count < wanted; count++) {
    const stage = stages[count]!
    const verdict = verdicts.get(stage.id) ?? (await check(stage))
    if (verdict.status !== 'passed') return { count, stop: { stage, verdict } }
  }
  return { count }
}

function stagesPassed(stages: { id: string }[], id: string, { status, tests }: Verdict): number {
  if (status === 'passed') return stages.findIndex((stage) => stage.id === id) + 1
  const failsOrLacks = ({ id }: { id: string }): boolean => {
    const inherited = tests.filter(({ from }) => from === id)
    return inherited.length === 0 || inherited.some((test) => test.status !== 'passed')
  }
  return stages.findIndex(failsOrLacks)
}

/**
 * What to say beside the verdict on `current`, if the text stops short of where it should be.
 * `everPassed` is the most stages that any text has passed.
 */
export function setback<Stage extends { id: string }>(
  { count, stop }: Reach<Stage>,
  current: Stage,
  everPassed: number,
): { stage: Stage; broke: boolean; text: string } | undefined {
  // A file that does not load has one thing wrong with it, and its verdict says what.
  if (!stop || stop.verdict.total === 0) return undefined
  const { stage } = stop
  if (count < everPassed) return { stage, broke: true, text: `This broke \`${stage.id}\`.` }
  if (stage.id === current.id) return undefined
  return { stage, broke: false, text: `\`${stage.id}\` comes first, and does not pass yet.` }
}
