// npm run record:judge
// Runs random scripts on the real std::rc, and saves them with digests of what it printed.
import { writeFileSync } from 'node:fs'
import { bookPath } from '../src/catalogue/files.ts'
import { hasRustc } from '../src/site/book/rustc.ts'
import { coverageOf } from './rust-judge/coverage.ts'
import { randomScripts } from './rust-judge/generate.ts'
import { SKIPPED } from '../chapters/rust-judge/operations.ts'
import { compileInterpreter } from './rust-judge/real-rust.ts'
import { formatRecording, RECORDING_PATH } from '../chapters/rust-judge/recording.ts'
import { attempt } from './command-line.ts'

const SEED = 1
const SCRIPTS_PER_LEVEL = 170

await attempt(() => {
  if (!hasRustc()) throw new Error('Recording needs rustc on the PATH: https://rustup.rs')
  using rust = compileInterpreter()

  // A skipped step changes nothing, so it would only take up room.
  const drawn = randomScripts(SEED, SCRIPTS_PER_LEVEL)
  const scripts = rust
    .run(drawn)
    .map((output, index) => {
      const { level, steps } = drawn[index]!
      return { level, steps: steps.filter((_, step) => output[step] !== SKIPPED) }
    })
    .filter(({ steps }) => steps.length > 0)

  const outputs = rust.run(scripts)
  writeFileSync(RECORDING_PATH, formatRecording(rust.version, scripts, outputs))

  for (const [what, times] of Object.entries(coverageOf(outputs))) {
    console.log(`${String(times).padStart(6)}  ${what}`)
  }
  const operations = scripts.reduce((sum, { steps }) => sum + steps.length, 0)
  console.log(
    `wrote ${bookPath(RECORDING_PATH)}: ${operations} operations, ${scripts.length} scripts`,
  )
})
