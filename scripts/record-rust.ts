// npm run record:rust [-- file.rs …]
// Writes what each Rust program prints, or how rustc refuses it, to the .out file beside it.
// A program that shows a fault is recorded with that fault too.
import { writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { chapterFolders } from '../src/catalogue/catalogue.ts'
import type { Edit } from '../src/site/book/edit.ts'
import { rustRuns } from '../src/site/book/faults.ts'
import { hasTools, RUST_TOOLS } from '../src/site/book/rust-tools.ts'
import { recordingOf, rustProgram, toolsFor } from '../src/site/book/rust.ts'
import { hasRustc, runRust } from '../src/site/book/rustc.ts'
import { packageRoot } from '../src/catalogue/package-root.ts'
import { attempt, typedPath } from './command-line.ts'

function record(file: string, edit?: Edit): void {
  const program = rustProgram(file, packageRoot, edit)
  const missing = toolsFor(program).find((tool) => !hasTools(tool))
  if (missing) throw new Error(`Recording ${file} needs ${missing}. ${RUST_TOOLS[missing]}`)
  const output = runRust(program)
  writeFileSync(resolve(packageRoot, recordingOf(file, edit)), `${output}\n`)
  console.log(`wrote ${recordingOf(file, edit)}\n${output.replace(/^(?=.)/gm, '  ')}`)
}

await attempt(async () => {
  if (!hasRustc()) throw new Error('Recording needs rustc on the PATH: https://rustup.rs')
  const asked = process.argv.slice(2).map(typedPath)
  const runs = (await Promise.all(chapterFolders().map((folder) => rustRuns(folder)))).flat()
  for (const file of asked.length > 0 ? asked : new Set(runs.map((run) => run.file))) {
    await attempt(() => {
      record(file)
      for (const run of runs) if (run.file === file && run.edit) record(file, run.edit)
    })
  }
})
