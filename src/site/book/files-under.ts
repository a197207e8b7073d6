import { readdirSync, statSync } from 'node:fs'
import { posix, resolve } from 'node:path'
import { exists } from '../../catalogue/files.ts'
import { packageRoot } from '../../catalogue/package-root.ts'

/** Sorted posix paths from `root`, at any depth. A file or folder is left out if `skip` fits its name. */
export function filesUnder(folder: string, skip?: RegExp, root = packageRoot): string[] {
  if (!exists(folder, root)) return []
  return readdirSync(resolve(root, folder), { withFileTypes: true })
    .filter(({ name }) => !skip?.test(name))
    .flatMap((entry) => {
      const path = posix.join(folder, entry.name)
      if (entry.isDirectory()) return filesUnder(path, skip, root)
      // A link counts if it leads to a file. An editor's lock leads nowhere.
      return statSync(resolve(root, path), { throwIfNoEntry: false })?.isFile() ? [path] : []
    })
    .sort()
}
