// Runs publint and are-the-types-wrong on one tarball of what is built now. Left to pack for
// themselves, they could each set off a build.
import { execSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const folder = mkdtempSync(join(tmpdir(), 'lint-package-'))
try {
  const packed = execSync(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`)
  const tarball = `"${join(folder, packed.toString().trim())}"`
  const statuses = [`publint run ${tarball} --strict`, `attw ${tarball} --profile esm-only`].map(
    (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status,
  )
  process.exitCode = statuses.every((status) => status === 0) ? 0 : 1
} finally {
  rmSync(folder, { recursive: true, force: true })
}
