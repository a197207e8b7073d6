import { createHash } from 'node:crypto'
import { copyFileSync, existsSync, readFileSync } from 'node:fs'
import writeFileAtomic from 'write-file-atomic'
import { statuses, type Status } from '../../runner/verdict.ts'
import { UsageError } from '../../catalogue/usage-error.ts'
import { decode } from '../../runner/workspace/decode.ts'
import { isCount, isRecord, jsonText, parseJson } from '../../catalogue/json.ts'
import {
  PROGRESS_VERSION as VERSION,
  type ExerciseProgress,
  type ProgressData,
} from '../../runner/workspace/layout.ts'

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

  /** A damaged file reads as empty, and takes no changes until `replaceDamaged`. */
  read(): ProgressData {
    return this.#load() ?? { version: VERSION, exercises: {} }
  }

  isDamaged(): boolean {
    return this.#load() === undefined
  }

  /** Returns where the damaged file is kept, if it could be. */
  replaceDamaged(exercises: ProgressData['exercises']): string | undefined {
    if (!this.isDamaged()) return undefined
    const kept = this.#path.replace(/\.json$/, '.damaged.json')
    this.#write({ version: VERSION, exercises }, () => copyFileSync(this.#path, kept))
    return this.#unsaved ? undefined : kept
  }

  setCurrent(id: string): void {
    const data = this.#load()
    if (data) this.#write({ ...data, current: id })
  }

  update(id: string, change: ExerciseProgress): void {
    const data = this.#load()
    if (!data) return
    const exercises = { ...data.exercises, [id]: { ...data.exercises[id], ...change } }
    this.#write({ ...data, exercises })
  }

  #load(): ProgressData | undefined {
    if (this.#unsaved) return this.#unsaved
    if (!existsSync(this.#path)) return { version: VERSION, exercises: {} }

    const data = parseJson(decode(readFileSync(this.#path)))
    if (isRecord(data) && typeof data.version === 'number' && data.version > VERSION) {
      throw new UsageError(
        `${this.#path} was written by a newer reinventing-rc (format ${data.version}; ` +
          `this one reads ${VERSION}). Use the newer one for this workspace.`,
      )
    }
    return isProgress(data) ? data : undefined
  }

  #write(data: ProgressData, first?: () => void): void {
    try {
      first?.()
      writeFileAtomic.sync(this.#path, jsonText(data))
      this.#unsaved = undefined
    } catch (error) {
      // A full or read-only disk should not cost the learner their verdict.
      if (!this.#unsaved) this.#warn(`Progress cannot be saved: ${(error as Error).message}`)
      this.#unsaved = data
    }
  }
}

function isProgress(data: unknown): data is ProgressData {
  if (!isRecord(data) || data.version !== VERSION || !isRecord(data.exercises)) return false
  return Object.values(data.exercises).every((entry) => {
    if (!isRecord(entry)) return false
    const { status = 'failed', hintsShown = 0 } = entry
    return isCount(hintsShown) && statuses.includes(status as Status)
  })
}
