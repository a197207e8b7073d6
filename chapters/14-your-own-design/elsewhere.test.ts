// Holds what the page shows of C++ and Python to a real run. `vitest -u` renews a recording.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, expect, test } from 'vitest'

const folder = fileURLToPath(new URL('elsewhere', import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), 'elsewhere-'))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

const run = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' })
const succeeds = (command, ...args) => spawnSync(command, args).status === 0

function canRun(name) {
  // The sizes are those of GCC's library with 64-bit pointers.
  if (name.endsWith('.cpp')) {
    return (
      process.platform === 'linux' &&
      process.arch.endsWith('64') &&
      succeeds('g++', '--version')
    )
  }
  const minor = name === 'immortal.py' ? 12 : 8
  return succeeds(
    'python3',
    '-c',
    `import sys; sys.exit(sys.version_info < (3, ${minor}))`,
  )
}

function outputOf(file) {
  if (file.endsWith('.py')) return run('python3', file)
  const program = join(scratch, 'program')
  run('g++', '-std=c++17', '-o', program, file)
  return run(program)
}

for (const name of readdirSync(folder).filter((it) => !it.endsWith('.out'))) {
  test.skipIf(!canRun(name))(`${name} matches its recording`, async () => {
    const file = join(folder, name)
    await expect(outputOf(file)).toMatchFileSnapshot(
      file.replace(extname(name), '.out'),
    )
  })
}
