// Builds all that the package ships. `prepare` is the only script that npm runs both for `npm pack`
// and for an install from a git URL. It is plain JavaScript, since nothing may be installed yet.
import { spawnSync } from 'node:child_process'
import { existsSync, rmSync } from 'node:fs'

const root = new URL('..', import.meta.url)

// npm also runs `prepare` after `npm install` and `npm ci` in a clone, which need no build. It says
// where it found the package only when it is about to hand the package to someone else.
const isForShipping = Boolean(process.env.npm_package_resolved)
// npm 10 runs `prepare` even for `npm pack --ignore-scripts`.
const isIgnored = process.env.npm_config_ignore_scripts === 'true'
// An unpacked tarball has this script, lest an install there fail, but is built already.
const hasSources = existsSync(new URL('src', root))

if (isForShipping && hasSources && !isIgnored) {
  run('node scripts/ensure-installed.js')
  // tsc leaves behind the output of sources that are gone.
  rmSync(new URL('dist', root), { recursive: true, force: true })
  run('npm run --silent build:lib')
  run('npm run --silent build:site:if-stale')
  if (process.env.BOOK_CHAPTERS) {
    console.error(`This package's book is partial: BOOK_CHAPTERS=${process.env.BOOK_CHAPTERS}.`)
  }
}

function run(command) {
  // Standard output is npm's: `npm pack --json` and `--silent` are read by programs.
  const stdio = ['ignore', process.stderr, process.stderr]
  const { status } = spawnSync(command, { cwd: root, env: ownEnvironment(), shell: true, stdio })
  if (status !== 0) process.exit(status ?? 1)
}

/**
 * Without what was meant for the outer npm. An install would obey `--dry-run` or `--global`, and
 * then run this script again. And `book` serves the site from /, whatever BOOK_BASE says.
 */
function ownEnvironment() {
  const outer = /^(npm_package_resolved|npm_config_(dry_run|json|global|location)|BOOK_BASE)$/i
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)))
}
