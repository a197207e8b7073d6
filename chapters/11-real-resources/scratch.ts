import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** A path in a new temporary folder, which is deleted at the end of a `using` scope. */
export function scratchFile(): { path: string } & Disposable {
  const folder = mkdtempSync(join(tmpdir(), 'reinventing-rc-'))
  return {
    path: join(folder, 'build.log'),
    [Symbol.dispose]: () => rmSync(folder, { recursive: true, maxRetries: 3 }),
  }
}
