import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Exercise } from '../src/catalogue/catalogue.ts'
import { packageRoot } from '../src/catalogue/package-root.ts'

const vitest = join(packageRoot, 'node_modules', 'vitest')

/** A project that has installed the built library, with these exercises' tests and answers. */
export function writeVitestProject(
  root: string,
  exercises: Exercise[],
  answerTo: (exercise: Exercise) => string,
): void {
  for (const path of ['chapters', ...exercises.map(({ testPath }) => testPath)]) {
    cpSync(join(packageRoot, path), join(root, path), { recursive: true })
  }
  const installed = join(root, 'node_modules', 'reinventing-rc')
  mkdirSync(installed, { recursive: true })
  for (const path of ['dist', 'package.json']) {
    cpSync(join(packageRoot, path), join(installed, path), { recursive: true })
  }
  symlinkSync(vitest, join(root, 'node_modules', 'vitest'), 'junction')
  for (const it of exercises) writeFileSync(join(root, it.starterPath), answerTo(it))
}

/** Nanoseconds for one `vitest run`. It throws unless the tests pass. */
export function timeVitest(root: string, ...args: string[]): number {
  const start = performance.now()
  execFileSync(process.execPath, [join(vitest, 'vitest.mjs'), 'run', ...args], { cwd: root })
  return (performance.now() - start) * 1e6
}
