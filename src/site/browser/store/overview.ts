// How far a reader has come, and where they would go on.
import { standings, type Read } from './standing.ts'
import { OWN } from './work.ts'

interface Listed {
  id: string
  isStage?: boolean
}

export interface Overview<Exercise> {
  passed: number
  started: number
  /** The unfinished exercise that was edited last, or else the first that is untouched. */
  next?: { exercise: Exercise; isStarted: boolean }
}

export function stageIds(exercises: Listed[]): string[] {
  return exercises.filter(({ isStage }) => isStage).map(({ id }) => id)
}

export function overviewOf<Exercise extends Listed>(
  exercises: Exercise[],
  read: Read,
): Overview<Exercise> {
  const standingOf = standings(read, stageIds(exercises))
  const own = read(OWN)
  const all = exercises.map((exercise) => {
    const { at } = own.way === 'own' && own.stage === exercise.id ? own : read(exercise.id)
    return { exercise, at, standing: standingOf(exercise.id) }
  })
  const started = all.filter((it) => it.standing === 'started').sort((a, b) => b.at - a.at)
  const next = started[0] ?? all.find((it) => !it.standing)
  return {
    passed: all.filter((it) => it.standing === 'passed').length,
    started: started.length,
    next: next && { exercise: next.exercise, isStarted: started.length > 0 },
  }
}
