// Runs before any test. With no rustc a developer's Rust tests are skipped; in CI that would pass unseen.
import { hasRustc } from '../src/site/book/rustc.ts'

export function setup(): void {
  if (hasRustc()) return
  const advice = 'Install Rust: https://rustup.rs'
  if (process.env.CI)
    throw new Error(`CI must test against real Rust, and found no rustc. ${advice}`)
  process.stderr.write(
    `\nSKIPPED: there is no rustc, so no recording is held against it. ${advice}\n\n`,
  )
}
