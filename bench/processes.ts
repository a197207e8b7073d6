// Every measurement has a process to itself, so that no subject shapes another's machine code.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { hasRustc } from '../src/site/book/rustc.ts'
import { packageRoot } from '../src/catalogue/package-root.ts'

/** The built command. */
export const bin = join(packageRoot, 'dist', 'workshop', 'bin.js')

const source = join(packageRoot, 'bench')
export const built = join(source, 'dist')
const rustProgram = join(built, 'rust.exe')
const SNAPSHOTS = ['chapters/09-hard-drops/my-rc.ts', 'chapters/10-cost/my-rc.ts']
let rustBuilt: boolean | undefined

/**
 * Jobs run as plain JavaScript. A loader would rewrite what it measures, and would find
 * `reinventing-rc` in src/, where Node finds the built library.
 */
export function buildJobs(): void {
  rmSync(built, { recursive: true, force: true })
  for (const folder of ['jobs', 'subjects']) {
    for (const file of readdirSync(join(source, folder)).filter((name) => name.endsWith('.ts'))) {
      const code = readFileSync(join(source, folder, file), 'utf8')
      emit(join(folder, file), code.replace("'../../chapters/", "'../chapters/"))
    }
  }
  for (const file of SNAPSHOTS) {
    const code = readFileSync(join(packageRoot, file), 'utf8')
    emit(file, code.replace("'reinventing-rc/heap'", "'../../subjects/plain-heap.ts'"))
  }
}

function emit(file: string, code: string): void {
  const path = join(built, file.replace(/ts$/, 'js'))
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, toJavaScript(code))
}

export function toJavaScript(code: string): string {
  return ts.transpile(code, {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    rewriteRelativeImportExtensions: true,
  })
}

/** Runs a file of jobs/, and gives the JSON that it prints. */
export function runJob<T>(job: string, ...args: string[]): T {
  return run(process.execPath, ['--expose-gc', join(built, 'jobs', `${job}.js`), ...args])
}

/** The same for Rust's side of a job. Without rustc there are no figures. */
export function runRustJob(job: string): Record<string, number> {
  rustBuilt ??= buildRust()
  return rustBuilt ? run(rustProgram, [job]) : {}
}

function buildRust(): boolean {
  if (!hasRustc()) return false
  const file = join(source, 'subjects', 'rust.rs')
  execFileSync('rustc', ['--edition=2021', '-Copt-level=3', '-o', rustProgram, file])
  return true
}

function run<T>(command: string, args: string[]): T {
  return JSON.parse(execFileSync(command, args, { encoding: 'utf8' })) as T
}
