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
  /** With `valgrind`, it runs under valgrind with those flags, and throws what that reports. */
  run(scripts: Script<string>[], valgrind?: string[]): Output[]
}

/** `handles` says whose `Rc` and `Weak` it runs on: the standard library's, or chapter 15's. */
export function compileInterpreter(handles: 'std' | 'my_rc' = 'std'): RealRust {
  const version = execFileSync('rustc', ['--version'], { encoding: 'utf8' }).trim()
  const folder = mkdtempSync(join(tmpdir(), 'reinventing-rc-'))
  const program = join(folder, 'judge.exe')
  const remove = (): void => rmSync(folder, { recursive: true, force: true })
  try {
    // Not optimised: the optimiser may leave out an allocation that we want to count.
    const flags = handles === 'std' ? [] : ['--cfg=my_rc', '-Cdebuginfo=line-tables-only']
    execFileSync('rustc', ['--edition=2021', ...flags, '-o', program, SOURCE], { stdio: 'pipe' })
  } catch (cause) {
    remove()
    const advice = `The interpreter needs Rust 1.88 or later, and this is ${version}.`
    throw new Error(`${String(cause)}\n${advice}`, { cause })
  }

  return {
    version,
    run(scripts, valgrind) {
      const input = scripts.map(scriptText).join('')
      const [command, args] = valgrind ? ['valgrind', [...valgrind, program]] : [program, []]
      const printed = execFileSync(command, args, {
        stdio: 'pipe',
        input,
        encoding: 'utf8',
        maxBuffer: Infinity,
      })
      return printed
        .split('\n\n')
        .slice(0, -1)
        .map((output) => output.split('\n'))
    },
    [Symbol.dispose]: remove,
  }
}
