// Runs publint and are-the-types-wrong on one tarball of each package. Left to pack for
// themselves, they could each set off a build.
import { execSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const packages = [
  { pack: 'npm pack --ignore-scripts --silent', profile: 'esm-only' },
  { pack: 'npm run --silent pack:library --', profile: 'strict' },
]

const folder = mkdtempSync(join(tmpdir(), 'lint-package-'))
try {
  const statuses = packages.flatMap(({ pack, profile }) => {
    const packed = execSync(`${pack} --pack-destination "${folder}"`)
    const tarball = `"${join(folder, packed.toString().trim())}"`
    return [`publint run ${tarball} --strict`, `attw ${tarball} --profile ${profile}`].map(
      (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status,
    )
  })
  process.exitCode = statuses.every((status) => status === 0) ? 0 : 1
} finally {
  rmSync(folder, { recursive: true, force: true })
}
