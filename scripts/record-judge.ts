// npm run record:judge
// Runs random scripts on the real std::rc and std::cell, and saves them with digests of the output.
// Then it finds short ones for the stage `agree-with-rust`, and saves those with all their output.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bookPath } from '../src/catalogue/files.ts'
import { hasRustc } from '../src/site/book/rustc.ts'
import {
  CELL_OPERATION_NAMES,
  CELL_OUTCOMES,
  CELL_RECORDING_PATH,
  randomCellScripts,
} from './rust-judge/cell-scripts.ts'
import { coverageOf } from './rust-judge/coverage.ts'
import { randomScripts } from './rust-judge/generate.ts'
import { type Script, SKIPPED } from '../chapters/rust-judge/operations.ts'
import { compileInterpreter, type RealRust } from './rust-judge/real-rust.ts'
import { formatRecording, RECORDING_PATH } from '../chapters/rust-judge/recording.ts'
import { formatShortRecording } from '../chapters/rust-judge/short-recording.ts'
import { findShortScripts } from './rust-judge/short-scripts.ts'
import { attempt } from './command-line.ts'

const SEED = 1
const SCRIPTS_PER_LEVEL = 170
const CELL_SCRIPTS = 1000

function record(
  rust: RealRust,
  path: string,
  drawn: Script<string>[],
  names?: string[],
  outcomes?: Record<string, RegExp>,
): void {
  // A skipped step changes nothing, so it would only take up room.
  const scripts = rust
    .run(drawn)
    .map((output, index) => {
      const { level, steps } = drawn[index]!
      return { level, steps: steps.filter((_, step) => output[step] !== SKIPPED) }
    })
    .filter(({ steps }) => steps.length > 0)

  const outputs = rust.run(scripts)
  writeFileSync(path, formatRecording(rust.version, scripts, outputs, names))

  for (const [what, times] of Object.entries(coverageOf(outputs, names, outcomes))) {
    console.log(`${String(times).padStart(6)}  ${what}`)
  }
  const operations = scripts.reduce((sum, { steps }) => sum + steps.length, 0)
  console.log(`wrote ${bookPath(path)}: ${operations} operations, ${scripts.length} scripts`)
}

await attempt(() => {
  if (!hasRustc()) throw new Error('Recording needs rustc on the PATH: https://rustup.rs')
  using rust = compileInterpreter()

  const cellScripts = randomCellScripts(SEED, CELL_SCRIPTS)
  record(rust, CELL_RECORDING_PATH, cellScripts, CELL_OPERATION_NAMES, CELL_OUTCOMES)
  record(rust, RECORDING_PATH, randomScripts(SEED, SCRIPTS_PER_LEVEL))

  const short = findShortScripts(rust, SEED)
  const shortPath = join(RECORDING_PATH, '../recorded.ts')
  writeFileSync(shortPath, formatShortRecording(rust.version, short))
  console.log(`wrote ${bookPath(shortPath)}: ${short.length} scripts`)
})
