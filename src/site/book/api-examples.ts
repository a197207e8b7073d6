// Runs the example in a doc comment. It is a whole program, imports included.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { checkedOutput } from './run-example.ts'

/** What the program prints under a checked heap. Throws if it throws or leaks, unless marked to. */
export async function outputOf(program: string): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'reinventing-rc-'))
  try {
    writeFileSync(join(folder, 'example.ts'), program)
    return await checkedOutput('example.ts', folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
