// A reader's answers as the folder that `init` writes, for `check`, `watch` and `grade`.
import { strToU8, zipSync } from 'fflate'
import { jsonText } from '../../../catalogue/json.ts'
import { backupOf, fileOf, PROGRESS, PROGRESS_VERSION } from '../../../runner/workspace/layout.ts'
import { tsconfigText, TYPES } from '../../../runner/workspace/layout.ts'
import type { ExerciseProgress, ProgressData } from '../../../runner/workspace/layout.ts'
import type { Files } from '../assets.ts'
import { overviewOf } from './overview.ts'
import type { Work } from './work.ts'

/** Not a name that the command suggests, so unpacking does not land on another workspace. */
export const WORKSPACE_NAME = 'rc-answers'

export interface WorkspaceSources {
  exercises: { id: string; chapter: string; starterPath: string }[]
  read: (id: string) => Work
  bookFiles: Files
  typeFiles: Files
}

type Entry = [path: string, text: string]

export async function workspaceZip(sources: WorkspaceSources): Promise<Uint8Array<ArrayBuffer>> {
  const entries: Entry[] = [
    ...answers(sources),
    ...declarations(sources.typeFiles),
    ['tsconfig.json', tsconfigText()],
    [PROGRESS, jsonText(await progress(sources))],
  ]
  const files = entries.map(([path, text]) => [`${WORKSPACE_NAME}/${path}`, strToU8(text)] as const)
  return new Uint8Array(zipSync(Object.fromEntries(files)))
}

function answers({ exercises, read, bookFiles }: WorkspaceSources): Entry[] {
  return exercises.flatMap((exercise): Entry[] => {
    const { draft = bookFiles[exercise.starterPath], earlier } = read(exercise.id)
    if (draft === undefined) throw new Error(`The starter ${exercise.starterPath} is missing.`)
    const backups = earlier
      .filter(({ source }) => source !== draft)
      .reverse()
      .map(({ source }, index): Entry => [backupOf(exercise.id, index + 1), source])
    return [[fileOf(exercise), draft], ...backups]
  })
}

function declarations(typeFiles: Files): Entry[] {
  return Object.entries(typeFiles)
    .filter(([path]) => path.startsWith('types/'))
    .map(([path, text]) => [path.replace('types', TYPES), text])
}

async function progress({ exercises, read }: WorkspaceSources): Promise<ProgressData> {
  const records: ProgressData['exercises'] = {}
  for (const { id } of exercises) {
    const { verdict, hintsShown } = read(id)
    if (verdict || hintsShown > 0) records[id] = { ...(await hashed(verdict)), hintsShown }
  }
  const current = overviewOf(exercises, read).next?.exercise.id
  return { version: PROGRESS_VERSION, current, exercises: records }
}

/** A page served over plain HTTP cannot hash. The first `check` then finds the verdicts again. */
async function hashed(verdict: Work['verdict']): Promise<ExerciseProgress> {
  if (!verdict || !crypto.subtle) return {}
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(verdict.source))
  const digits = Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0'))
  return { status: verdict.status, hash: digits.join('') }
}
