// How far a reader has come, and where they would go on.
import { standingOf } from './standing.ts'
import type { Work } from './work.ts'

export interface Overview<Exercise> {
  passed: number
  started: number
  /** The unfinished exercise that was edited last, or else the first that is untouched. */
  next?: { exercise: Exercise; isStarted: boolean }
}

export function overviewOf<Exercise extends { id: string }>(
  exercises: Exercise[],
  read: (id: string) => Work,
): Overview<Exercise> {
  const all = exercises.map((exercise) => {
    const work = read(exercise.id)
    return { exercise, at: work.at, standing: standingOf(work) }
  })
  const started = all.filter((it) => it.standing === 'started').sort((a, b) => b.at - a.at)
  const next = started[0] ?? all.find((it) => !it.standing)
  return {
    passed: all.filter((it) => it.standing === 'passed').length,
    started: started.length,
    next: next && { exercise: next.exercise, isStarted: started.length > 0 },
  }
}
