// Runs cargo on a copy of a chapter's crate, so that nothing is built inside the project.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'

export interface CargoRun {
  succeeded: boolean
  log: string
  /** Whether tests were compiled and began to run. */
  started: boolean
  /** Of the tests that ended. A crash leaves the rest in neither number. */
  passed: number
  failed: number
}

/** `answer` takes the place of `src/lib.rs`. */
export function runCargo(crate: string, args: string[], answer?: string): CargoRun {
  const copy = mkdtempSync(join(tmpdir(), 'reinventing-rc-'))
  try {
    cpSync(crate, copy, { recursive: true, filter: (path) => basename(path) !== 'target' })
    if (answer !== undefined) writeFileSync(join(copy, 'src/lib.rs'), answer)
    const { status, stdout, stderr, error } = spawnSync('cargo', ['--offline', ...args], {
      cwd: copy,
      encoding: 'utf8',
      timeout: 50_000,
      env: {
        ...process.env,
        CARGO_TARGET_DIR: join(copy, 'target'),
        CARGO_INCREMENTAL: '0',
        CARGO_PROFILE_DEV_DEBUG: '0',
        CARGO_TERM_COLOR: 'never',
        RUST_BACKTRACE: '0',
        // In the chapters' order, so that what comes before a crash is always the same.
        RUST_TEST_THREADS: '1',
      },
    })
    if (error) throw new Error(`Cannot run cargo ${args.join(' ')}: ${error.message}`)
    const count = (line: RegExp): number => stdout.match(line)?.length ?? 0
    return {
      succeeded: status === 0,
      log: stderr + stdout,
      started: count(/^running \d+ tests/gm) > 0,
      passed: count(/ \.\.\. ok$/gm),
      failed: count(/ \.\.\. FAILED$/gm),
    }
  } finally {
    rmSync(copy, { recursive: true, force: true })
  }
}
