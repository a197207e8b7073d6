import type { Exercise } from '../../catalogue/catalogue.ts'
import { resetFile } from '../workspace/reset.ts'
import { shownPath } from '../terminal/invocation.ts'
import type { Session } from './session.ts'

/** Puts the starter back, and says what became of the old file. */
export function reset(session: Session, exercise: Exercise): string {
  const { changed, backup } = resetFile(session.root, exercise)
  const file = session.shownPathOf(exercise)
  if (!changed) return `${file} is already the starter.`
  const kept = backup ? `\nYour version is kept as ${shownPath(backup, session.invocation)}` : ''
  return `${file} is the starter again.${kept}`
}
