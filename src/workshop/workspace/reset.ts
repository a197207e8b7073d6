import { constants, copyFileSync, mkdirSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import writeFileAtomic from 'write-file-atomic'
import { starterSource, type Exercise } from '../../catalogue/catalogue.ts'
import { UsageError } from '../../catalogue/usage-error.ts'
import { fileOf } from '../../runner/workspace/layout.ts'
import { readLearnerFile } from './learner-file.ts'
import { backupPath } from './workspace.ts'

export interface Reset {
  changed: boolean
  /** Where the old file is now, if there was one. */
  backup?: string
}

/** Puts the starter back, but only once the old file is safe. */
export function resetFile(root: string, exercise: Exercise): Reset {
  const path = join(root, fileOf(exercise))
  const starter = starterSource(exercise)
  if (readLearnerFile(path).source === starter) return { changed: false }

  const old = statSync(path, { throwIfNoEntry: false })
  if (old && !old.isFile()) {
    throw new UsageError(`${path} is not an ordinary file. Move it away, then reset again.`)
  }
  const backup = old && backUp(path, (number) => backupPath(root, exercise, number))
  mkdirSync(dirname(path), { recursive: true })
  writeFileAtomic.sync(path, starter)
  return { changed: true, backup }
}

/** The copy itself refuses a name that is taken, so two resets at once cannot share one. */
function backUp(path: string, nameFor: (number: number) => string): string {
  mkdirSync(dirname(nameFor(1)), { recursive: true })
  for (let number = 1; ; number++) {
    try {
      copyFileSync(path, nameFor(number), constants.COPYFILE_EXCL)
      return nameFor(number)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    }
  }
}
