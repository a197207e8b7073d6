import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'

/** Gives a function that writes a program into a throwaway project: `[file, root]`. */
export function scratchPrograms() {
  const root = mkdtempSync(join(tmpdir(), 'stepper-'))
  afterAll(() => rmSync(root, { recursive: true, force: true }))
  return (source: string) => {
    writeFileSync(join(root, 'program.ts'), source)
    return ['program.ts', root] as const
  }
}
