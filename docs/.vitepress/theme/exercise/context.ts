// What the parts of an exercise's page share. The prose between them is markdown, so they
// cannot be handed it as props.
import { inject, type InjectionKey, type Ref } from 'vue'
import type { GradedFiles } from '../../../../src/runner/compile/prepare.ts'
import type { Draft } from '../progress/use-draft.ts'
import type { ExerciseData } from './exercise-data.ts'
import type { Journey } from './use-journey.ts'

export interface ExerciseContext {
  exercise: ExerciseData
  /** Only a stage has one. */
  journey?: Journey
  /** Whether the editor holds the reader's own file. */
  isOwn: Readonly<Ref<boolean>>
  /** What the editor holds, and what it is run with. */
  draft: Readonly<Ref<Draft>>
  files: Readonly<Ref<GradedFiles>>
  hintsShown: Ref<number>
  solutionShown: Ref<boolean>
  /** The test whose replay is open, by its place in the run. */
  replayed: Ref<number | undefined>
}

export const exerciseKey: InjectionKey<ExerciseContext> = Symbol('exercise')

export function useExercise(): ExerciseContext {
  const context = inject(exerciseKey)
  if (!context) throw new Error('This component works only inside <ExercisePage>.')
  return context
}
