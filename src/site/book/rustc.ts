import { spawnSync } from 'node:child_process'
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { packageRoot } from '../../catalogue/package-root.ts'
import type { Edit } from './edit.ts'
import { recordingOf, rustExample, type RustProgram } from './rust.ts'
import { hasTools } from './rust-tools.ts'
import { portableReport, VALGRIND_FLAGS } from './valgrind.ts'

const RUN_LIMIT_SECONDS = 20

export function hasRustc(): boolean {
  return hasTools('rustc')
}

/** What the program prints, or the refusal that its marker asks for. Throws on anything else. */
export function runRust(program: RustProgram): string {
  const { name, source, compileFail, valgrind, modules } = program
  const files = { ...modules, [name]: source }
  const folder = mkdtempSync(join(tmpdir(), 'reinventing-rc-'))
  try {
    // Compiled without its marker, so that rustc's line numbers are those of the page.
    for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text)
    const flags = ['--edition=2021', '--color=never', '--allow=warnings', '-o', 'program.exe']
    if (valgrind) flags.push('-g')
    const rustc = spawnSync('rustc', [...flags, name], { cwd: folder, encoding: 'utf8' })
    if (rustc.error) throw new Error(`Cannot run rustc: ${rustc.error.message}`)

    if (compileFail === undefined) {
      if (rustc.status !== 0) throw new Error(`${name} does not compile:\n${rustc.stderr}`)
      const output = portable(runProgram(folder, program))
      return valgrind ? portableReport(output, Object.keys(files)) : output
    }
    if (errorCodes(rustc.stderr) !== compileFail) {
      const got = rustc.status === 0 ? 'it compiles.' : `rustc says:\n${rustc.stderr}`
      throw new Error(`${name} is marked @compile-fail ${compileFail}, but ${got}`)
    }
    return portable(rustc.stderr.replace(/^error: aborting due to[^]*/m, ''))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** Throws unless the recording is what this machine's rustc gives. */
export function checkRecording(file: string, root = packageRoot, edit?: Edit): void {
  const example = rustExample(file, root, edit)
  const output = runRust(example)
  // The wording of a refusal moves between versions of rustc. Its code does not.
  const same = example.compileFail
    ? errorCodes(output) === errorCodes(example.output)
    : output === example.output
  if (!same) {
    throw new Error(
      `The recording ${recordingOf(file, edit)} is stale. It now gives:\n${output}\n` +
        `Run: npm run record:rust -- ${file}`,
    )
  }
}

function runProgram(folder: string, { name, valgrind }: RustProgram): string {
  const program = join(folder, 'program.exe')
  const [command, args] = valgrind ? ['valgrind', [...VALGRIND_FLAGS, program]] : [program, []]
  // One file for both streams keeps a panic's message in its place among the printed lines.
  const log = join(folder, 'output')
  const stream = openSync(log, 'a')
  const { error } = spawnSync(command, args, {
    cwd: folder,
    stdio: ['ignore', stream, stream],
    env: { ...process.env, RUST_BACKTRACE: '0' },
    timeout: RUN_LIMIT_SECONDS * 1000,
  })
  closeSync(stream)
  if (error) {
    throw new Error(`${name} did not finish within ${RUN_LIMIT_SECONDS} s: ${error.message}`)
  }
  return readFileSync(log, 'utf8')
}

function errorCodes(message: string): string {
  return [...new Set(message.match(/(?<=^error\[)E\d{4}/gm))].join()
}

/** Leaves out what differs between runs and machines: thread ids, and where std's source is. */
function portable(output: string): string {
  return output
    .replaceAll('\r\n', '\n')
    .replace(/^(thread '.*') \(\d+\)/gm, '$1')
    .replace(/(--> |::: |panicked at ).*[\\/](?=library[\\/])/g, '$1')
    .trimEnd()
}
