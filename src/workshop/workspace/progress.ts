import { createHash } from 'node:crypto'
import { existsSync, readFileSync, renameSync } from 'node:fs'
import writeFileAtomic from 'write-file-atomic'
import { statuses, type Status } from '../engine/verdict.ts'
import { UsageError } from '../usage-error.ts'

const VERSION = 1

export interface ExerciseProgress {
  /** The last verdict, and the hash of the source that earned it. */
  status?: Status
  hash?: string
  hintsShown?: number
}

export interface ProgressData {
  version: typeof VERSION
  /** The exercise that `watch` showed last. */
  current?: string
  exercises: Record<string, ExerciseProgress>
}

export function hashOf(source: string): string {
  return createHash('sha256').update(source).digest('hex')
}

/** The progress file. It is read afresh each time, since another command may be running too. */
export class Progress {
  readonly #path: string
  readonly #warn: (message: string) => void
  /** Stands in for the file while that cannot be written. */
  #unsaved: ProgressData | undefined

  constructor(path: string, warn: (message: string) => void) {
    this.#path = path
    this.#warn = warn
  }

  read(): ProgressData {
    if (this.#unsaved) return this.#unsaved
    const empty: ProgressData = { version: VERSION, exercises: {} }
    if (!existsSync(this.#path)) return empty

    const data = parseJson(readFileSync(this.#path, 'utf8'))
    if (isRecord(data) && typeof data.version === 'number' && data.version > VERSION) {
      throw new UsageError(
        `${this.#path} was written by a newer reinventing-rc (format ${data.version}; ` +
          `this one reads ${VERSION}). Use the newer one for this workspace.`,
      )
    }
    if (isProgress(data)) return data

    const kept = this.#path.replace(/\.json$/, '.damaged.json')
    renameSync(this.#path, kept)
    this.#warn(
      `The record of your progress was damaged, and is set aside as ${kept}.\n` +
        'Your files are untouched: checking them again restores it.',
    )
    return empty
  }

  setCurrent(id: string): void {
    this.#write({ ...this.read(), current: id })
  }

  update(id: string, change: ExerciseProgress): void {
    const data = this.read()
    const exercises = { ...data.exercises, [id]: { ...data.exercises[id], ...change } }
    this.#write({ ...data, exercises })
  }

  #write(data: ProgressData): void {
    try {
      writeFileAtomic.sync(this.#path, `${JSON.stringify(data, null, 2)}\n`)
      this.#unsaved = undefined
    } catch (error) {
      // A full or read-only disk should not cost the learner their verdict.
      if (!this.#unsaved) this.#warn(`Progress cannot be saved: ${(error as Error).message}`)
      this.#unsaved = data
    }
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch {
    return undefined
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function isProgress(data: unknown): data is ProgressData {
  if (!isRecord(data) || data.version !== VERSION || !isRecord(data.exercises)) return false
  return Object.values(data.exercises).every((entry) => {
    if (!isRecord(entry)) return false
    const { status = 'failed', hintsShown = 0 } = entry
    const isCount = Number.isInteger(hintsShown) && Number(hintsShown) >= 0
    return isCount && statuses.includes(status as Status)
  })
}
