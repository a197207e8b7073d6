// Lets `npm start` and `npm test` work in a fresh clone. It is plain JavaScript with no
// dependencies, because it runs before any are there.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const root = new URL('..', import.meta.url)
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'))

const { dependencies, devDependencies } = readJson('package.json')
const locked = readJson('package-lock.json').packages

const missing = Object.keys({ ...dependencies, ...devDependencies }).filter((name) => {
  const manifest = `node_modules/${name}/package.json`
  if (!existsSync(new URL(manifest, root))) return true
  return readJson(manifest).version !== locked[`node_modules/${name}`]?.version
})

if (missing.length > 0) {
  console.log(`Installing ${missing.length} missing or outdated packages…`)
  const install = spawnSync('npm install --include=dev --no-audit --no-fund', {
    cwd: root,
    shell: true,
    stdio: 'inherit',
  })
  process.exitCode = install.status ?? 1
}
