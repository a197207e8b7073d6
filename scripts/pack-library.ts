// npm run pack:library -- [--pack-destination <folder>]
// Writes the tarball of `my-rc`, which is the library alone, and prints its name as `npm pack` does.
import { execSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { program } from 'commander'
import { attempt } from './command-line.ts'
import { writePackage } from './library/write-package.ts'

async function pack(destination: string): Promise<void> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'my-rc-')))
  try {
    await writePackage(folder)
    const tarball = execSync('npm pack --silent', { cwd: folder, encoding: 'utf8' }).trim()
    mkdirSync(destination, { recursive: true })
    copyFileSync(join(folder, tarball), join(destination, tarball))
    console.log(tarball)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

await program
  .name('npm run pack:library --')
  .option('--pack-destination <folder>', 'where to write the tarball', '.')
  .showHelpAfterError()
  .action(({ packDestination }: { packDestination: string }) =>
    attempt(() => pack(resolve(process.env.INIT_CWD ?? '.', packDestination))),
  )
  .parseAsync()
