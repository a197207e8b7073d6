import { join } from 'node:path'
import { listExercises, type Exercise } from '../../catalogue/catalogue.ts'
import { refusal, type Status, type Verdict } from '../../runner/verdict.ts'
import type { Grader } from '../../runner/node/grader.ts'
import type { TypeComplaint } from '../../runner/node/type-checker.ts'
import { UsageError } from '../../catalogue/usage-error.ts'
import {
  fileOf,
  isOwn,
  OWN_FILE,
  recordKey,
  type ExerciseProgress,
  type Way,
} from '../../runner/workspace/layout.ts'
import { everPassed, keepPass } from '../workspace/last-passes.ts'
import { readLearnerFile } from '../workspace/learner-file.ts'
import { hashOf, Progress } from '../workspace/progress.ts'
import { wayOf } from '../workspace/way.ts'
import { findWorkspace, progressPath } from '../workspace/workspace.ts'
import { findExercise } from './find-exercise.ts'
import { shownPath, type Invocation } from '../terminal/invocation.ts'

export interface Attempt {
  exercise: Exercise
  /** What was checked, which may no longer be what is on disk. */
  source: string | undefined
  verdict: Verdict
  typeErrors: TypeComplaint[]
}

export type Standing = Status | 'todo'

/** One learner's workspace, as the commands see it. */
export class Session {
  readonly exercises = listExercises()
  readonly stages = this.exercises.filter(({ isStage }) => isStage)
  readonly root: string
  readonly way: Way
  readonly invocation: Invocation
  readonly progress: Progress
  readonly warn: (message: string) => void

  constructor(invocation: Invocation, warn = (message: string) => console.error(message)) {
    const root = invocation.workspace ?? findWorkspace(invocation.cwd)
    if (root === undefined) {
      throw new UsageError(
        `${invocation.cwd} is not in a workspace.\n` +
          `Change to yours, or make one: ${invocation.command} init rc-workspace`,
      )
    }
    this.root = root
    this.way = wayOf(root)
    this.invocation = invocation
    this.warn = warn
    this.progress = new Progress(progressPath(root), warn)
  }

  /** The own file's path stands for the stage that comes next. */
  find(name: string): Exercise {
    if (this.way === 'own' && name.split(/[\\/]/).at(-1)?.toLowerCase() === OWN_FILE) {
      return this.stages[everPassed(this.root, this.stages)] ?? this.stages.at(-1)!
    }
    return findExercise(name, this.exercises, this.invocation.command)
  }

  /** Whether it is answered in the learner's own `my-rc.ts`. */
  isOwn(exercise: Exercise): boolean {
    return isOwn(exercise, this.way)
  }

  pathOf(exercise: Exercise): string {
    return join(this.root, fileOf(exercise, this.way))
  }

  shownPathOf(exercise: Exercise): string {
    return shownPath(this.pathOf(exercise), this.invocation)
  }

  /**
   * Runs nothing. A verdict counts only while the file is the one that earned it, but a pass of the
   * own file stands until `recheck` has judged the edit.
   */
  standings(): { exercise: Exercise; status: Standing }[] {
    const records = this.progress.read().exercises
    return this.exercises.map((exercise) => {
      const file = readLearnerFile(this.pathOf(exercise))
      if (file.source === undefined) return { exercise, status: refusal(file.problem).status }
      const { hash, status = 'todo' } = records[recordKey(exercise, this.way)] ?? {}
      const stands = hash === hashOf(file.source) || (status === 'passed' && this.isOwn(exercise))
      return { exercise, status: stands ? status : 'todo' }
    })
  }

  /** Type errors take longer than the verdict, so they come apart: see `withTypeErrors`. */
  async check(exercise: Exercise, grader: Grader, signal?: AbortSignal): Promise<Attempt> {
    const file = readLearnerFile(this.pathOf(exercise))
    if (file.source === undefined) {
      return { exercise, source: undefined, verdict: refusal(file.problem), typeErrors: [] }
    }
    const files = this.isOwn(exercise) ? { ...exercise, answerPath: OWN_FILE } : exercise
    const verdict = await grader.check(files, file.source, { signal })
    this.record(exercise, file.source, verdict.status)
    return { exercise, source: file.source, verdict, typeErrors: [] }
  }

  recordOf(exercise: Exercise): ExerciseProgress {
    return this.progress.read().exercises[recordKey(exercise, this.way)] ?? {}
  }

  record(exercise: Exercise, source: string, status: Status): void {
    this.progress.update(recordKey(exercise, this.way), { status, hash: hashOf(source) })
    if (status !== 'passed' || !this.isOwn(exercise)) return
    try {
      keepPass(this.root, exercise.id, source)
    } catch (error) {
      // A full or read-only disk should not cost the learner their verdict.
      this.warn(`The text that passed ${exercise.id} cannot be kept: ${(error as Error).message}`)
    }
  }

  /** Unlocks one more hint, and returns all that are unlocked. */
  nextHint({ id, hints }: Exercise): string[] {
    const before = this.progress.read().exercises[id]?.hintsShown ?? 0
    const hintsShown = Math.min(before + 1, hints.length)
    this.progress.update(id, { hintsShown })
    return hints.slice(0, hintsShown)
  }
}

export async function withTypeErrors(attempt: Attempt): Promise<Attempt> {
  const { source, verdict } = attempt
  // A syntax error with a line needs no second opinion.
  if (!source || (verdict.problem?.kind === 'syntax' && verdict.problem.line)) return attempt
  const { typeErrorsIn } = await import('../../runner/node/type-checker.ts')
  try {
    return { ...attempt, typeErrors: typeErrorsIn(source) }
  } catch (error) {
    // Code nested deeply enough overflows the compiler's stack. The verdict stands.
    if (error instanceof RangeError) return attempt
    throw error
  }
}
