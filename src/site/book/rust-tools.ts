import { spawnSync } from 'node:child_process'

/** What the Rust checks run, and how to get it. Building the book needs none of them. */
export const RUST_TOOLS = {
  rustc: 'Install Rust: https://rustup.rs',
  cargo: 'Install Rust: https://rustup.rs',
  'cargo-clippy': 'Run: rustup component add clippy',
  rustfmt: 'Run: rustup component add rustfmt',
  valgrind: "Install your system's valgrind package.",
}

export type RustTool = keyof typeof RUST_TOOLS

const found = new Map<RustTool, boolean>()

export function hasTools(...tools: RustTool[]): boolean {
  return tools.every((tool) => {
    if (!found.has(tool)) found.set(tool, spawnSync(tool, ['--version']).status === 0)
    return found.get(tool)
  })
}
