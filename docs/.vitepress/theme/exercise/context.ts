// What the parts of an exercise's page share. The prose between them is markdown, so they
// cannot be handed it as props.
import { inject, type InjectionKey, type Ref } from 'vue'
import type { Draft } from '../progress/use-draft.ts'
import type { ExerciseData } from './exercise-data.ts'

export interface ExerciseContext {
  exercise: ExerciseData
  draft: Draft
  solutionShown: Ref<boolean>
}

export const exerciseKey: InjectionKey<ExerciseContext> = Symbol('exercise')

export function useExercise(): ExerciseContext {
  const context = inject(exerciseKey)
  if (!context) throw new Error('This component works only inside <ExercisePage>.')
  return context
}
