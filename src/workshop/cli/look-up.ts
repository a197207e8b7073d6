// The commands that look something up: list, hint and solution.
import { listExercises, solutionSource } from '../../catalogue/catalogue.ts'
import { fileOf } from '../../runner/workspace/layout.ts'
import { findExercise } from './find-exercise.ts'
import type { Invocation } from '../terminal/invocation.ts'
import { recheckIfEdited } from './recheck.ts'
import type { Session } from './session.ts'
import { renderMarkdown } from './text/markdown.ts'
import { hintsText, listRows, progressBar } from './text/overview.ts'
import { colour, paragraphs } from '../terminal/style.ts'

export async function list(session: Session, json: boolean): Promise<void> {
  const setback = await recheckIfEdited(session)
  if (setback) session.warn(setback)
  const standings = session.standings()
  if (json) {
    const rows = standings.map(({ exercise, status }) => {
      const { id, chapter, kind } = exercise
      return { id, chapter, kind, file: fileOf(exercise, session.way), status }
    })
    console.log(JSON.stringify(rows, null, 2))
    return
  }
  const rows = listRows(standings).map(({ text }) => text)
  const anyMissing = standings.some(({ status }) => status === 'missing')
  const advice = `To add the files that are missing: ${session.invocation.command} init`
  console.log(paragraphs(rows.join('\n'), progressBar(standings), anyMissing && advice))
}

export function hint(session: Session, name: string): void {
  const exercise = session.find(name)
  const hints = session.nextHint(exercise)
  const next =
    hints.length < exercise.hints.length
      ? 'Ask again for the next hint.'
      : `That is the last hint. The answer: ${session.invocation.command} solution ${exercise.id}`
  console.log(paragraphs(hintsText(hints, exercise), colour.dim(next)))
}

/** Standard output gets the file alone, so that it can be redirected. Needs no workspace. */
export function solution(name: string, { command }: Invocation): void {
  const exercise = findExercise(name, listExercises(), command)
  process.stdout.write(solutionSource(exercise))
  if (process.stdout.isTTY) {
    console.error(`\n${colour.bold('Why it works')}\n\n${renderMarkdown(exercise.explanation)}`)
  }
}
