// The own file answers every stage, so an edit for one has to be held against the others.
import type { Exercise } from '../../catalogue/catalogue.ts'
import type { Grader } from '../../runner/node/grader.ts'
import { findReach, setback } from '../../runner/reach.ts'
import { OWN_FILE } from '../../runner/workspace/layout.ts'
import { everPassed } from '../workspace/last-passes.ts'
import { readLearnerFile } from '../workspace/learner-file.ts'
import { hashOf } from '../workspace/progress.ts'
import { graderFor } from './rebuild.ts'
import type { Attempt, Session } from './session.ts'

/**
 * Brings every stage's record up to date with the text of `attempts`. Returns what to tell the
 * learner, if that text broke a stage or skipped one.
 */
export async function recheck(
  session: Session,
  attempts: Attempt[],
  grader: Grader,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const own = attempts.filter(({ exercise }) => session.isOwn(exercise))
  const { source, exercise: first } = own[0] ?? {}
  if (source === undefined || !first) return undefined

  const { stages, root, invocation } = session
  const passedBefore = everPassed(root, stages)
  const wanted = Math.max(passedBefore, stages.indexOf(first))
  const alike = own.filter((it) => it.source === source)
  const known = new Map(alike.map(({ exercise, verdict }) => [exercise.id, verdict]))
  const reach = await findReach(stages, wanted, known, (stage) =>
    grader.check({ ...stage, answerPath: OWN_FILE }, source, { signal }),
  )
  signal?.throwIfAborted()

  // The stages after one that fails have its tests too.
  const failing = reach.stop?.verdict.status ?? 'failed'
  for (const [index, stage] of stages.slice(0, Math.max(wanted, reach.count)).entries()) {
    if (!known.has(stage.id))
      session.record(stage, source, index < reach.count ? 'passed' : failing)
  }

  const found = setback(reach, first, passedBefore)
  if (!found) return undefined
  const { id } = found.stage
  const why = `To see how: ${invocation.command} check ${id}`
  // The text that passed the furthest stage passed this one too, and has all the later work.
  const furthest = stages[passedBefore - 1]?.id
  const wayOut = found.broke
    ? `To back this file up and take your last that passed: ${invocation.command} restore ${furthest}`
    : `To go on from our file: ${invocation.command} catch-up ${first.id}`
  return [found.text, ...(known.has(id) ? [] : [why]), wayOut].join('\n')
}

/** For a command that shows progress: checks the own file if it has changed since it was judged. */
export async function recheckIfEdited(session: Session): Promise<string | undefined> {
  const reached = session.stages.slice(0, everPassed(session.root, session.stages))
  if (!reached.some((stage) => isStale(session, stage))) return undefined
  const grader = graderFor(1)
  try {
    return await recheck(session, [await session.check(reached.at(-1)!, grader)], grader)
  } finally {
    await grader.close()
  }
}

function isStale(session: Session, stage: Exercise): boolean {
  if (!session.isOwn(stage)) return false
  const { source } = readLearnerFile(session.pathOf(stage))
  return source !== undefined && session.recordOf(stage).hash !== hashOf(source)
}
