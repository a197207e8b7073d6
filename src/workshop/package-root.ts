import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

// Found by searching, because this file runs from src/, from dist/ and inside the site's config.
function findPackage(folder: string): { root: string; version: string } {
  const file = join(folder, 'package.json')
  if (existsSync(file)) {
    const manifest = JSON.parse(readFileSync(file, 'utf8')) as { name?: string; version: string }
    if (manifest.name === 'reinventing-rc') return { root: folder, version: manifest.version }
  }
  if (dirname(folder) === folder) throw new Error('Cannot find the reinventing-rc package.')
  return findPackage(dirname(folder))
}

const found = findPackage(dirname(fileURLToPath(import.meta.url)))

/** The folder that holds `chapters`, `exercises` and `solutions`. */
export const packageRoot = found.root
export const packageVersion = found.version
