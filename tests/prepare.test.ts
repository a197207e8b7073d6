// When npm makes `prepare` build. The real npm and the real script, with builds that take no time.
import { execSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { readText } from '../src/catalogue/files.ts'
import { packageRoot } from '../src/catalogue/package-root.ts'
import { scratchFolder } from './command.helper.ts'

const shipped = ['dist/lib.js', 'package.json', 'site/index.html']

function smallClone(siteBuild = 'node build.cjs site index.html') {
  const cwd = scratchFolder(onTestFinished)
  for (const file of ['scripts/prepare.js', 'scripts/ensure-installed.js']) {
    cpSync(join(packageRoot, file), join(cwd, file))
  }
  mkdirSync(join(cwd, 'src'))
  const scripts = {
    prepare: JSON.parse(readText('package.json')).scripts.prepare,
    'build:lib': 'node build.cjs dist lib.js',
    'build:site:if-stale': siteBuild,
  }
  const manifest = { name: 'small', version: '1.0.0', type: 'module', files: ['dist', 'site'] }
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ ...manifest, scripts }))
  writeFileSync(join(cwd, 'package-lock.json'), '{ "lockfileVersion": 3, "packages": {} }')
  writeFileSync(
    join(cwd, 'build.cjs'),
    `const [folder, file] = process.argv.slice(2)
     require('fs').cpSync(__filename, folder + '/' + file)
     console.log('Built.')`,
  )
  const npm = (args) => execSync(`npm ${args} --offline`, { cwd, encoding: 'utf8', stdio: 'pipe' })
  return { cwd, npm }
}

test.each(['install', 'ci', 'pack --ignore-scripts'])('npm %s builds nothing', (args) => {
  const { cwd, npm } = smallClone()
  npm(args)
  expect(['dist', 'site'].filter((folder) => existsSync(join(cwd, folder)))).toEqual([])
})

test('npm pack builds everything, drops old output and prints only its own JSON', () => {
  const { cwd, npm } = smallClone()
  mkdirSync(join(cwd, 'dist'))
  writeFileSync(join(cwd, 'dist/old.js'), '')
  const [{ files }] = JSON.parse(npm('pack --json'))
  expect(files.map(({ path }) => path).sort()).toEqual(shipped)
})

test('a package without its sources keeps what is built', () => {
  const { cwd, npm } = smallClone()
  rmSync(join(cwd, 'src'), { recursive: true })
  mkdirSync(join(cwd, 'dist'))
  writeFileSync(join(cwd, 'dist/built.js'), '')
  expect(npm('pack --json')).toContain('dist/built.js')
})

test('npm pack fails if a build does', () => {
  const { cwd, npm } = smallClone('node no-such-script.js')
  expect(() => npm('pack')).toThrow('no-such-script')
  expect(existsSync(join(cwd, 'small-1.0.0.tgz'))).toBe(false)
})
