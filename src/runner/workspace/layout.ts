// What a workspace holds and where, as posix paths from its root. It needs no Node, because the
// site makes workspaces too.
import type { Status } from '../verdict.ts'
import { compilerOptions } from './compiler-options.ts'
import { jsonText } from '../../catalogue/json.ts'

/** The command's own folder. It is what makes a folder a workspace. */
export const STATE = '.reinventing-rc'
export const TYPES = `${STATE}/types`
export const PROGRESS = `${STATE}/progress.json`
export const PROGRESS_VERSION = 1

/** Says which way the workspace goes. One without it is of version 1, and guided. */
export const SETTINGS = `${STATE}/workspace.json`
export const SETTINGS_VERSION = 2

/** Stages are done in one file of the reader's own, or each in a starter of ours. */
export type Way = 'own' | 'guided'

export const OWN_FILE = 'my-rc.ts'
export const OWN_STARTER = `// Your own MyRc. You carry this one file through every stage of the book.
// Each stage's task says what to export and how it must behave. The design is yours.
`

export interface ExerciseProgress {
  /** The last verdict, and the hash of the source that earned it. */
  status?: Status
  hash?: string
  hintsShown?: number
}

export interface ProgressData {
  version: typeof PROGRESS_VERSION
  /** The exercise that `watch` showed last. */
  current?: string
  exercises: Record<string, ExerciseProgress>
}

interface Named {
  chapter: string
  id: string
  isStage?: boolean
}

export function isOwn({ isStage = false }: Named, way: Way): boolean {
  return isStage && way === 'own'
}

/** The learner's file. */
export function fileOf(exercise: Named, way: Way = 'guided'): string {
  return isOwn(exercise, way) ? OWN_FILE : `${exercise.chapter}/${exercise.id}.ts`
}

/** Where progress keeps the exercise's verdict. A stage has one for each way. */
export function recordKey(exercise: Named, way: Way): string {
  return isOwn(exercise, way) ? `own:${exercise.id}` : exercise.id
}

/** The last text of the own file that passed a stage. */
export function lastPassOf(id: string): string {
  return `${STATE}/passed/${id}.ts`
}

export function settingsText(way: Way): string {
  return jsonText({ version: SETTINGS_VERSION, way })
}

/** Under the dot, an editor does not compile it beside the file that it was. */
export function backupOf(id: string, number: number): string {
  return `${STATE}/backups/${id}.${number}.ts`
}

export function tsconfigText(): string {
  return jsonText({ compilerOptions: compilerOptions(`./${TYPES}`) })
}
