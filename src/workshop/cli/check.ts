import { fileOf } from '../../runner/workspace/layout.ts'
import { graderFor } from './rebuild.ts'
import { recheck } from './recheck.ts'
import { withTypeErrors, type Attempt, type Session } from './session.ts'
import { mark, progressBar } from './text/overview.ts'
import { counted, summary } from '../../runner/report/wording.ts'
import { details } from './text/report.ts'
import { colour, paragraphs } from '../terminal/style.ts'

/** Checks the named exercises, or all. Returns whether they all pass. */
export async function check(session: Session, names: string[], json: boolean): Promise<boolean> {
  const named = [...new Set(names.map((name) => session.find(name)))]
  const exercises = named.length > 0 ? named : session.exercises
  const width = Math.max(...exercises.map(({ id }) => id.length))
  const grader = graderFor(exercises.length)

  const attempts: Attempt[] = []
  let setback: string | undefined
  try {
    const running = exercises.map((it) => session.check(it, grader).then(withTypeErrors))
    // They are awaited in the book's order, so a later one may reject before its turn.
    void Promise.allSettled(running)
    for (const pending of running) {
      const attempt = await pending
      attempts.push(attempt)
      if (!json) console.log(row(attempt, width))
    }
    setback = await recheck(session, attempts, grader)
  } finally {
    await grader.close()
  }

  const failing = attempts.filter(({ verdict }) => verdict.status !== 'passed')
  if (json) {
    console.log(
      JSON.stringify(
        attempts.map((it) => toJson(it, session)),
        null,
        2,
      ),
    )
    if (setback) session.warn(setback)
  } else {
    // A whole book of failures in full would bury the one to work on.
    const explained = named.length > 0 ? attempts : failing.slice(0, 1)
    const text = paragraphs(
      // First, or the failure below would be taken for a fault in the newest code.
      setback && colour.yellow(setback),
      ...explained.map((attempt) => explanation(attempt, session, attempts.length > 1)),
      named.length === 0 && progressBar(session.standings()),
      failing[0] && whatNext(failing[0], session),
    )
    if (text !== '') console.log(`\n${text}`)
  }
  return failing.length === 0
}

function row({ exercise, verdict, typeErrors }: Attempt, width: number): string {
  const types = typeErrors.length > 0 ? `, ${counted(typeErrors.length, 'type error')}` : ''
  const status = verdict.status.padEnd('timeout'.length)
  const id = exercise.id.padEnd(width)
  return `${mark(verdict.status)} ${id}  ${status}  ${summary(verdict)}${colour.yellow(types)}`
}

function explanation(attempt: Attempt, session: Session, headed: boolean): string {
  const text = details(attempt, session)
  return text && paragraphs(headed && colour.bold(`── ${attempt.exercise.id} ──`), text)
}

function whatNext({ exercise }: Attempt, session: Session): string {
  return [
    `Edit        ${session.shownPathOf(exercise)}`,
    `For a hint  ${session.invocation.command} hint ${exercise.id}`,
  ].join('\n')
}

function toJson({ exercise, verdict, typeErrors }: Attempt, { way }: Session): object {
  const { id, chapter, kind } = exercise
  return { id, chapter, kind, file: fileOf(exercise, way), ...verdict, typeErrors }
}
