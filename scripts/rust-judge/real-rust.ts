import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type Output, type Script, scriptText } from '../../chapters/rust-judge/operations.ts'

const SOURCE = fileURLToPath(new URL('rust/main.rs', import.meta.url))

/** The compiled interpreter. Disposing of it deletes the program. */
export interface RealRust extends Disposable {
  /** What `rustc --version` says. */
  version: string
  run(scripts: Script<string>[]): Output[]
}

export function compileInterpreter(): RealRust {
  const version = execFileSync('rustc', ['--version'], { encoding: 'utf8' }).trim()
  const folder = mkdtempSync(join(tmpdir(), 'reinventing-rc-'))
  const program = join(folder, 'judge.exe')
  const remove = (): void => rmSync(folder, { recursive: true, force: true })
  try {
    // Not optimised: the optimiser may leave out an allocation that we want to count.
    execFileSync('rustc', ['--edition=2021', '-o', program, SOURCE], { stdio: 'pipe' })
  } catch (cause) {
    remove()
    const advice = `The interpreter needs Rust 1.88 or later, and this is ${version}.`
    throw new Error(`${String(cause)}\n${advice}`, { cause })
  }

  return {
    version,
    run(scripts) {
      const input = scripts.map(scriptText).join('')
      const printed = execFileSync(program, { input, encoding: 'utf8', maxBuffer: Infinity })
      return printed
        .split('\n\n')
        .slice(0, -1)
        .map((output) => output.split('\n'))
    },
    [Symbol.dispose]: remove,
  }
}
