import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

interface Manifest {
  name?: string
  version: string
  exports: Record<string, string | { types: string }>
}

// Found by searching, because this file runs from src/, from dist/ and inside the site's config.
function findPackage(folder: string): { root: string; manifest: Manifest } {
  const file = join(folder, 'package.json')
  if (existsSync(file)) {
    const manifest = JSON.parse(readFileSync(file, 'utf8')) as Manifest
    if (manifest.name === 'reinventing-rc') return { root: folder, manifest }
  }
  if (dirname(folder) === folder) throw new Error('Cannot find the reinventing-rc package.')
  return findPackage(dirname(folder))
}

const { root, manifest } = findPackage(dirname(fileURLToPath(import.meta.url)))

/** The folder that holds `chapters`, `exercises` and `solutions`. */
export const packageRoot = root
export const packageVersion = manifest.version

/** What a learner may import, each with its declaration file. */
export const libraryEntries = Object.entries(manifest.exports).flatMap(([subpath, target]) =>
  typeof target === 'string'
    ? []
    : { specifier: `reinventing-rc${subpath.slice(1)}`, types: target.types },
)
