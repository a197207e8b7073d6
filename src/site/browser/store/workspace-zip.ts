// A reader's answers as the folder that `init` writes, for `check`, `watch` and `grade`.
import { strToU8, zipSync } from 'fflate'
import { jsonText } from '../../../catalogue/json.ts'
import { backupOf, fileOf, PROGRESS, PROGRESS_VERSION } from '../../../runner/workspace/layout.ts'
import { tsconfigText, TYPES } from '../../../runner/workspace/layout.ts'
import { isOwn, lastPassOf, OWN_FILE, OWN_STARTER } from '../../../runner/workspace/layout.ts'
import { recordKey, SETTINGS, settingsText } from '../../../runner/workspace/layout.ts'
import type { ExerciseProgress, ProgressData, Way } from '../../../runner/workspace/layout.ts'
import type { Files } from '../assets.ts'
import { overviewOf, stageIds } from './overview.ts'
import { lastPass } from './own-file.ts'
import { wayOf } from './standing.ts'
import { OWN, type Work } from './work.ts'

/** Not a name that the command suggests, so unpacking does not land on another workspace. */
export const WORKSPACE_NAME = 'rc-answers'

export interface WorkspaceSources {
  exercises: { id: string; chapter: string; starterPath: string; isStage?: boolean }[]
  read: (id: string) => Work
  bookFiles: Files
  typeFiles: Files
}

type Entry = [path: string, text: string]

export async function workspaceZip(sources: WorkspaceSources): Promise<Uint8Array<ArrayBuffer>> {
  const way = wayOf(sources.read, stageIds(sources.exercises))
  const entries: Entry[] = [
    ...answers(sources, way),
    ...ownFiles(sources, way),
    [SETTINGS, settingsText(way)],
    ...declarations(sources.typeFiles),
    ['tsconfig.json', tsconfigText()],
    [PROGRESS, jsonText(await progress(sources))],
  ]
  const files = entries.map(([path, text]) => [`${WORKSPACE_NAME}/${path}`, strToU8(text)] as const)
  return new Uint8Array(zipSync(Object.fromEntries(files)))
}

/** As `init` does, it gives the own way no guided starter. Guided work comes along all the same. */
function answers({ exercises, read, bookFiles }: WorkspaceSources, way: Way): Entry[] {
  return exercises.flatMap((exercise): Entry[] => {
    const work = read(exercise.id)
    const backups = backupsOf(exercise.id, work)
    if (isOwn(exercise, way) && work.draft === undefined) return backups
    const text = work.draft ?? bookFiles[exercise.starterPath]
    if (text === undefined) throw new Error(`The starter ${exercise.starterPath} is missing.`)
    return [[fileOf(exercise), text], ...backups]
  })
}

function ownFiles({ exercises, read }: WorkspaceSources, way: Way): Entry[] {
  const own = read(OWN)
  const passes = stageIds(exercises).flatMap((id): Entry[] => {
    const pass = lastPass(own, id)
    return pass ? [[lastPassOf(id), pass.source]] : []
  })
  const kept = [...passes, ...backupsOf(OWN, own)]
  if (way === 'guided' && own.draft === undefined) return kept
  return [[OWN_FILE, own.draft ?? OWN_STARTER], ...kept]
}

function backupsOf(id: string, { draft, earlier }: Work): Entry[] {
  return earlier
    .filter(({ source }) => source !== draft)
    .reverse()
    .map(({ source }, index) => [backupOf(id, index + 1), source])
}

function declarations(typeFiles: Files): Entry[] {
  return Object.entries(typeFiles)
    .filter(([path]) => path.startsWith('types/'))
    .map(([path, text]) => [path.replace('types', TYPES), text])
}

async function progress({ exercises, read }: WorkspaceSources): Promise<ProgressData> {
  const records: ProgressData['exercises'] = {}
  const own = read(OWN)
  for (const exercise of exercises) {
    const { id } = exercise
    const { verdict, hintsShown } = read(id)
    if (verdict || hintsShown > 0) records[id] = { ...(await hashed(verdict)), hintsShown }
    const pass = lastPass(own, id)
    if (pass) records[recordKey(exercise, 'own')] = await hashed({ ...pass, status: 'passed' })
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
