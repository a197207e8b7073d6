import { distance } from 'fastest-levenshtein'
import type { Exercise } from '../../catalogue/catalogue.ts'
import { UsageError } from '../../catalogue/usage-error.ts'

/** Takes an id, or any path to the exercise's file. */
export function findExercise(name: string, exercises: Exercise[], command: string): Exercise {
  const id = name
    .toLowerCase()
    .replace(/^.*[\\/]/, '')
    .replace(/(\.test)?\.(ts|md)$/, '')
  const exercise = exercises.find((it) => it.id === id)
  if (exercise) return exercise

  const near = exercises
    .map((it) => it.id)
    .filter((it) => distance(it, id) <= it.length / 3 || (id.length > 2 && it.includes(id)))
    .sort((a, b) => distance(a, id) - distance(b, id))
  const guess = near.length > 0 ? ` Did you mean ${near.slice(0, 3).join(' or ')}?` : ''
  throw new UsageError(`There is no exercise "${name}".${guess}\nTo see them all: ${command} list`)
}
