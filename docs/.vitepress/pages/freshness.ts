// A fingerprint of all that goes into the site, so that `npm start`, `npm pack` and the tests can
// tell a stale build.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageRoot } from '../../../src/catalogue/package-root.ts'
import { filesUnder } from '../../../src/site/book/files-under.ts'

const files = ['package.json', 'package-lock.json', 'tsconfig.json']
const folders = ['bench', 'chapters', 'docs', 'exercises', 'solutions', 'src']
// While it loads the config, Vite keeps a copy of it with a timestamp in its name.
const ignored = /^(dist|target|cache|\.temp)$|\.timestamp-/
// The graded tests, in exercises/, are bundled with the site. No other test is.
const ownTest = /^(?!exercises\/).*\.test\.ts$/
const record = 'sources.json'

export function sourceFiles(): string[] {
  const found = folders.flatMap((folder) => filesUnder(folder, ignored))
  return [...files, ...found].filter((path) => !ownTest.test(path))
}

export function sourcesHash(env = process.env): string {
  const hash = createHash('sha256')
  hash.update(JSON.stringify([env.BOOK_CHAPTERS ?? '', env.BOOK_BASE ?? '']))
  for (const file of sourceFiles()) {
    hash.update(`${file}\0`).update(readFileSync(join(packageRoot, file)))
  }
  return hash.digest('hex')
}

export function recordSources(outDir: string, hash: string): void {
  writeFileSync(join(outDir, record), contentsFor(hash))
}

export function isFresh(outDir: string, env = process.env): boolean {
  const file = join(outDir, record)
  return existsSync(file) && readFileSync(file, 'utf8') === contentsFor(sourcesHash(env))
}

function contentsFor(hash: string): string {
  return JSON.stringify({ version: 1, hash })
}
