import { availableParallelism } from 'node:os'
import { Grader } from '../../runner/node/grader.ts'
import { fileOf, recordKey, type ExerciseProgress } from '../../runner/workspace/layout.ts'
import { readLearnerFile } from '../workspace/learner-file.ts'
import { hashOf } from '../workspace/progress.ts'
import { shownPath } from '../terminal/invocation.ts'
import { starterOf } from '../workspace/workspace.ts'
import type { Session } from './session.ts'
import { counted } from '../../runner/report/wording.ts'

const MAX_LANES = 4

export function graderFor(checks: number): Grader {
  return new Grader({ lanes: Math.min(checks, availableParallelism(), MAX_LANES) })
}

/**
 * If the record of progress is damaged, checks every edited file to make it again. The damaged
 * file is replaced only at the end, so a rebuild that is cut short starts over next time.
 */
export async function rebuildIfDamaged(session: Session, signal?: AbortSignal): Promise<void> {
  const { progress, invocation, warn, way } = session
  if (!progress.isDamaged()) return

  const edited = session.exercises.flatMap((exercise) => {
    const { source } = readLearnerFile(session.pathOf(exercise))
    return source === undefined || source === starterOf(exercise, way) ? [] : { exercise, source }
  })
  const files = new Set(edited.map(({ exercise }) => fileOf(exercise, way)))
  warn(`The record of your progress is damaged. Checking ${counted(files.size, 'edited file')}…`)

  const records: Record<string, ExerciseProgress> = {}
  const grader = graderFor(edited.length)
  try {
    await Promise.all(
      edited.map(async ({ exercise, source }) => {
        const { status } = await grader.check(exercise, source, { signal })
        records[recordKey(exercise, way)] = { status, hash: hashOf(source) }
      }),
    )
  } finally {
    await grader.close()
  }
  const kept = progress.replaceDamaged(records)
  if (kept) warn(`It is rebuilt. The damaged one is ${shownPath(kept, invocation)}`)
}
