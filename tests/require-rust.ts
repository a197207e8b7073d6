// Runs before any test. A developer's tests skip what needs a missing tool; in CI that would pass unseen.
import { hasTools, RUST_TOOLS, type RustTool } from '../src/site/book/rust-tools.ts'

export function setup(): void {
  for (const [tool, advice] of Object.entries(RUST_TOOLS)) {
    if (hasTools(tool as RustTool)) continue
    if (process.env.CI) {
      throw new Error(`CI must test against real Rust, and found no ${tool}. ${advice}`)
    }
    process.stderr.write(`\nSKIPPED: there is no ${tool}, so no test uses it. ${advice}\n\n`)
  }
}
