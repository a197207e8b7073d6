// The commands that replace a learner's file. Each keeps the old one, and says what it did.
import type { Exercise } from '../../catalogue/catalogue.ts'
import { UsageError } from '../../catalogue/usage-error.ts'
import { fileOf, OWN_STARTER } from '../../runner/workspace/layout.ts'
import { shownPath } from '../terminal/invocation.ts'
import { lastPass } from '../workspace/last-passes.ts'
import { readLearnerFile } from '../workspace/learner-file.ts'
import { replaceFile } from '../workspace/replace.ts'
import { starterOf } from '../workspace/workspace.ts'
import type { Session } from './session.ts'

export function reset(session: Session, exercise: Exercise): string {
  const refusal = whyNoReset(session, exercise)
  if (refusal) throw new UsageError(refusal)
  return replace(session, exercise, starterOf(exercise, session.way), 'the starter', ' again')
}

/** The own file's starter is empty, and nobody who resets one stage means to undo them all. */
export function whyNoReset(session: Session, exercise: Exercise): string | undefined {
  if (!session.isOwn(exercise)) return undefined
  const { source = '' } = readLearnerFile(session.pathOf(exercise))
  if (source.trim() === '' || source === OWN_STARTER) return undefined
  const { command } = session.invocation
  const reached = session.stages.slice(0, session.stages.indexOf(exercise) + 1)
  const kept = reached.findLast(({ id }) => lastPass(session.root, id) !== undefined)
  return [
    `${session.shownPathOf(exercise)} holds all your stages, so it is not reset for one.`,
    kept && `For your last text that passed ${kept.id}: ${command} restore ${kept.id}`,
    `For our file as it stands before this stage: ${command} catch-up ${exercise.id}`,
  ]
    .filter(Boolean)
    .join('\n')
}

export async function catchUp(session: Session, stage: Exercise): Promise<string> {
  demandOwn(session, stage)
  // Imported late, so that the other commands start without the compiler.
  const { plainFileBefore } = await import('../../catalogue/bodies.ts')
  const previous = session.stages[session.stages.indexOf(stage) - 1]
  const text = previous ? plainFileBefore(stage, previous) : OWN_STARTER
  session.progress.setCurrent(stage.id)
  return replace(session, stage, text, `our file as it stands before ${stage.id}`)
}

export function restore(session: Session, stage: Exercise): string {
  demandOwn(session, stage)
  const text = lastPass(session.root, stage.id)
  if (text === undefined) {
    throw new UsageError(
      `No text of yours has passed ${stage.id} yet, so there is none to restore.`,
    )
  }
  return replace(session, stage, text, `the last text that passed ${stage.id}`)
}

function demandOwn({ way, invocation: { command } }: Session, { id, isStage }: Exercise): void {
  if (!isStage) {
    throw new UsageError(
      `${id} is not a stage of your MyRc: it has a file of its own.\n` +
        `For its starter: ${command} reset ${id}`,
    )
  }
  if (way === 'guided') {
    throw new UsageError(
      'This workspace is guided, so each stage already starts from our file.\n' +
        `For this one's starter: ${command} reset ${id}\n` +
        `To carry one file of your own through them all: ${command} init --own`,
    )
  }
}

function replace(
  session: Session,
  exercise: Exercise,
  text: string,
  what: string,
  again = '',
): string {
  const { changed, backup } = replaceFile(session.root, fileOf(exercise, session.way), text)
  const file = session.shownPathOf(exercise)
  if (!changed) return `${file} is already ${what}.`
  const kept = backup ? `\nYour version is kept as ${shownPath(backup, session.invocation)}` : ''
  return `${file} is ${what}${again}.${kept}`
}
