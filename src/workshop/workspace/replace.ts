import { constants, copyFileSync, mkdirSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import writeFileAtomic from 'write-file-atomic'
import { UsageError } from '../../catalogue/usage-error.ts'
import { readLearnerFile } from './learner-file.ts'
import { backupPath } from './workspace.ts'

export interface Replaced {
  changed: boolean
  /** Where the old file is now, if there was one. */
  backup?: string
}

/** Puts `text` in a learner's file, but only once the old text is safe. `file` is from `root`. */
export function replaceFile(root: string, file: string, text: string): Replaced {
  const path = join(root, file)
  if (readLearnerFile(path).source === text) return { changed: false }

  const old = statSync(path, { throwIfNoEntry: false })
  if (old && !old.isFile()) {
    throw new UsageError(`${path} is not an ordinary file. Move it away, then try again.`)
  }
  const id = basename(file, '.ts')
  const backup = old && backUp(path, (number) => backupPath(root, { id }, number))
  mkdirSync(dirname(path), { recursive: true })
  writeFileAtomic.sync(path, text)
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
