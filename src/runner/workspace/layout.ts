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

/** The learner's file. */
export function fileOf({ chapter, id }: { chapter: string; id: string }): string {
  return `${chapter}/${id}.ts`
}

/** Under the dot, an editor does not compile it beside the file that it was. */
export function backupOf(id: string, number: number): string {
  return `${STATE}/backups/${id}.${number}.ts`
}

export function tsconfigText(): string {
  return jsonText({ compilerOptions: compilerOptions(`./${TYPES}`) })
}
