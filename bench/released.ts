// The library as it was first released, so that one run can show what has changed since.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { packageRoot } from '../src/catalogue/package-root.ts'
import { built, toJavaScript } from './processes.ts'

const COMMIT = '1fa3993'

function git(...args: string[]): string {
  return execFileSync('git', args, { cwd: packageRoot, encoding: 'utf8' })
}

/** Builds the subject `released`. Says whether it could: a copy with no history cannot. */
export function buildReleased(): boolean {
  if (spawnSync('git', ['cat-file', '-e', COMMIT], { cwd: packageRoot }).status !== 0) return false

  mkdirSync(join(built, 'released'), { recursive: true })
  const paths = git('ls-tree', '--name-only', COMMIT, 'src/my-rc/').split('\n')
  for (const path of paths.filter((name) => /\/[\w-]+\.ts$/.test(name))) {
    const code = toJavaScript(git('show', `${COMMIT}:${path}`))
    writeFileSync(join(built, 'released', `${basename(path, '.ts')}.js`), code)
  }
  const ours = readFileSync(join(built, 'subjects', 'ours.js'), 'utf8')
  const released = ours.replaceAll("'reinventing-rc'", "'../released/index.js'")
  writeFileSync(join(built, 'subjects', 'released.js'), released)
  return true
}
