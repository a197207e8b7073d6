import { execFile } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { lock } from 'proper-lockfile'
import { isFresh } from '../../docs/.vitepress/pages/freshness.ts'
import { packageRoot } from '../../src/catalogue/package-root.ts'
import { siteFolder } from '../../src/workshop/book-server/built-site.ts'

export interface Build {
  succeeded: boolean
  log: string
}

/** Long enough for the whole book on a slow machine that is running other tests too. */
export const buildTimeout = 480_000

const vitepress = join(packageRoot, 'node_modules/vitepress/bin/vitepress.js')

/** The folder of the book, built if it was stale. BOOK_CHAPTERS limits it, for a quicker run. */
export async function builtBook(): Promise<string> {
  const { succeeded, log } = await ensureSite({ BOOK_CHAPTERS: process.env.BOOK_CHAPTERS ?? '' })
  if (!succeeded) throw new Error(`The site does not build.\n${log}`)
  return siteFolder
}

/** Builds the project's site unless it is fresh. Of several processes, one builds and the rest wait. */
export async function ensureSite(
  env: NodeJS.ProcessEnv = {},
  onStale?: () => void,
): Promise<Build> {
  const cache = join(packageRoot, 'docs/.vitepress/cache')
  mkdirSync(cache, { recursive: true })
  const release = await lock(cache, {
    lockfilePath: join(cache, 'build.lock'),
    // A live holder renews the lock, so this is only how long a killed one is waited for.
    stale: 60_000,
    retries: { retries: buildTimeout / 500, factor: 1, minTimeout: 500 },
  })
  try {
    if (isFresh(siteFolder, env)) return { succeeded: true, log: 'The site is up to date.' }
    onStale?.()
    return await buildSite(packageRoot, env)
  } finally {
    await release()
  }
}

/** Builds the site in `root`. The project's own is shared, so it goes through `ensureSite`. */
export function buildSite(root: string, extraEnv: NodeJS.ProcessEnv = {}): Promise<Build> {
  // Vitest sets NODE_ENV=test, with which Vue's development build would end up in the site.
  const defaults = { BOOK_BASE: '', BOOK_CHAPTERS: '', NODE_ENV: 'production' }
  const env = { ...process.env, ...defaults, ...extraEnv }
  return new Promise((resolve) => {
    execFile(process.execPath, [vitepress, 'build', 'docs'], { cwd: root, env }, (error, ...logs) =>
      resolve({ succeeded: !error, log: stripVTControlCharacters(logs.join('\n')) }),
    )
  })
}
