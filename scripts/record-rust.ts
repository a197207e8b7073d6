// npm run record:rust [-- file.rs …]
// Writes what each Rust program prints, or how rustc refuses it, to the .out file beside it.
import { writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { chapterFolders } from '../src/catalogue/catalogue.ts'
import { filesIn } from '../src/catalogue/files.ts'
import { recordingOf, rustProgram } from '../src/site/book/rust.ts'
import { hasRustc, runRust } from '../src/site/book/rustc.ts'
import { packageRoot } from '../src/catalogue/package-root.ts'
import { attempt, typedPath } from './command-line.ts'

function record(file: string): void {
  const output = runRust(rustProgram(file))
  writeFileSync(resolve(packageRoot, recordingOf(file)), `${output}\n`)
  console.log(`wrote ${recordingOf(file)}\n${output.replace(/^(?=.)/gm, '  ')}`)
}

await attempt(async () => {
  if (!hasRustc()) throw new Error('Recording needs rustc on the PATH: https://rustup.rs')
  const asked = process.argv.slice(2).map(typedPath)
  const all = chapterFolders().flatMap((folder) => filesIn(`chapters/${folder}/rust`, '.rs'))
  for (const file of asked.length > 0 ? asked : all) await attempt(() => record(file))
})
