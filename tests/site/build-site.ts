import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { packageRoot } from '../../src/workshop/catalogue.ts'

export interface Build {
  succeeded: boolean
  log: string
}

/** Long enough for the whole book on a slow machine that is running other tests too. */
export const buildTimeout = 480_000

const vitepress = join(packageRoot, 'node_modules/vitepress/bin/vitepress.js')

export function buildSite(root: string, extraEnv: Record<string, string> = {}): Promise<Build> {
  const env = { ...process.env, BOOK_BASE: '', BOOK_CHAPTERS: '', ...extraEnv }
  return new Promise((resolve) => {
    execFile(process.execPath, [vitepress, 'build', 'docs'], { cwd: root, env }, (error, ...logs) =>
      resolve({ succeeded: !error, log: stripVTControlCharacters(logs.join('\n')) }),
    )
  })
}
