// The package as a user gets it: packed, and installed outside the checkout.
import { execSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { parse } from 'node-html-parser'
import ts from 'typescript'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { listChapters, listExercises } from '../src/catalogue/catalogue.ts'
import { solutionSource } from '../src/catalogue/catalogue.ts'
import { packageRoot } from '../src/catalogue/package-root.ts'
import { filesUnder } from '../src/site/book/files-under.ts'
import { node, scratchFolder } from './command.helper.ts'
import { usingEveryExport } from './released/exports.helper.ts'
import { buildTimeout, ensureSite } from '../scripts/site/build-site.ts'

const project = scratchFolder(afterAll)
const elsewhere = scratchFolder(afterAll)
const installed = join(project, 'node_modules/reinventing-rc')
const bin = join(installed, 'dist/workshop/bin.js')
const tsc = join(packageRoot, 'node_modules/typescript/bin/tsc')
const npm = (args) => execSync(`npm ${args}`, { cwd: project, encoding: 'utf8', stdio: 'pipe' })

const program = `
  import { MyRc } from 'reinventing-rc'
  import { adopt } from 'reinventing-rc/adopt'
  import { checkedHeap } from 'reinventing-rc/heap'
  import { collectCycles } from 'reinventing-rc/tracing'
  using heap = checkedHeap()
  using rc = MyRc.new('shared', () => console.log('destroyed'))
  const text: string = rc.value
  adopt(rc, rc)
  collectCycles()
  console.log(text, heap.blocks().length)
  // @ts-expect-error The types are real, not \`any\`.
  const _wrong: number = rc.value`

let shipped

beforeAll(async () => {
  const { succeeded, log } = await ensureSite()
  if (!succeeded) throw new Error(`The site does not build.\n${log}`)

  writeFileSync(join(project, 'package.json'), '{ "type": "module", "private": true }')
  // Without scripts, since building would rewrite dist under the other tests.
  const [{ filename, files }] = JSON.parse(npm(`pack "${packageRoot}" --ignore-scripts --json`))
  npm(`install ./${filename} --prefer-offline --no-audit --no-fund`)
  shipped = files.map(({ path }) => path)
}, buildTimeout + 240_000)

test('every file that a graded test or a solution needs is shipped', () => {
  const needed = new Set(listExercises().flatMap((it) => [it.testPath, it.solutionPath]))
  for (const file of needed) {
    expect(shipped).toContain(file)
    const { importedFiles } = ts.preProcessFile(readFileSync(join(installed, file), 'utf8'))
    for (const { fileName } of importedFiles) {
      if (fileName.startsWith('.')) needed.add(posix.join(posix.dirname(file), fileName))
    }
  }
})

test('what only the making of the book needs is not shipped', () => {
  const needless =
    /^(src|tests|bench)\/|^docs\/(?!\.vitepress\/dist\/)|^(chapters|dist)\/.*(\.test\.|\/examples\/|\/rust\/|faults\.ts|quiz\.md)/
  expect(shipped.filter((file) => needless.test(file))).toEqual([])
})

test('the Rust crate is shipped whole, with our answer and nothing that cargo made', () => {
  const chapter = 'chapters/15-in-rust'
  const crate = filesUnder(`${chapter}/crate`, /^(target|Cargo\.lock)$/)
  expect(crate).toContain(`${chapter}/crate/Cargo.toml`)
  expect(shipped.filter((file) => file.startsWith(`${chapter}/crate/`)).sort()).toEqual(crate)
  expect(shipped).toContain(`${chapter}/my_rc.rs`)
})

test('the command is installed under its name', () => {
  expect(npm('exec --offline --no -- reinventing-rc --help')).toContain('solution <id>')
})

test('all four entry points import, with their types', async () => {
  writeFileSync(join(project, 'main.ts'), program)
  const options = '--strict --target es2022 --module nodenext --lib es2023,esnext.disposable,dom'
  expect(await node(project, tsc, 'main.ts', ...options.split(' '))).toMatchObject({ stdout: '' })
  expect(await node(project, 'main.js')).toMatchObject({ stdout: 'shared 1\ndestroyed\n' })
})

test('everything that was released is still exported', async () => {
  writeFileSync(join(project, 'released.ts'), usingEveryExport('reinventing-rc'))
  const options = '--strict --target es2022 --module nodenext --lib es2023,esnext.disposable,dom'
  const clean = { code: 0, stdout: '', stderr: '' }
  expect(await node(project, tsc, 'released.ts', ...options.split(' '))).toEqual(clean)
  expect(await node(project, 'released.js')).toEqual(clean)
})

test('a workspace far from the install works, even after it is moved', async () => {
  expect((await node(elsewhere, bin, 'init', 'first place')).code).toBe(0)
  const root = join(elsewhere, 'second place')
  renameSync(join(elsewhere, 'first place'), root)
  const run = (...args) => node(root, bin, ...args)

  const listed = JSON.parse((await run('list', '--json')).stdout)
  expect(listed).toEqual(
    listExercises().map(({ id, chapter, kind }) => {
      return { id, chapter, kind, file: `${chapter}/${id}.ts`, status: 'todo' }
    }),
  )
  expect(listed.filter(({ file }) => !existsSync(join(root, file)))).toEqual([])

  const { id, file } = listed.findLast(({ kind }) => kind === 'build')
  expect((await run('check', id)).code).toBe(1)
  expect((await run('hint', id)).stdout).toContain('Hint 1 of')
  writeFileSync(join(root, file), (await run('solution', id)).stdout)
  const checked = await run('check', id, '--json')
  expect(JSON.parse(checked.stdout)).toMatchObject([{ id, status: 'passed', typeErrors: [] }])
  expect(checked.code).toBe(0)

  // What an editor sees: the library resolves, and no starter opens with a red line in it.
  writeFileSync(join(root, 'scratch.ts'), program)
  expect(await node(root, tsc, '-p', '.')).toMatchObject({ code: 0, stdout: '' })
}, 120_000)

test('a class goes from init to a graded report', async () => {
  const [first, second] = listExercises()
  const file = (name, { chapter, id }) => join(elsewhere, name, chapter, `${id}.ts`)
  for (const name of ['Zoë', 'just started']) await node(elsewhere, bin, 'init', name)
  for (const it of [first, second]) writeFileSync(file('Zoë', it), solutionSource(it))
  writeFileSync(file('just started', second), '')

  const args = ['Zoë', 'just started', '--chapters', '0-1', '--format', 'json']
  const { code, stdout, stderr } = await node(elsewhere, bin, 'grade', ...args)
  expect(code, stderr).toBe(0)
  const statuses = JSON.parse(stdout).learners.map(({ name, exercises }) => [
    name,
    exercises.slice(0, 3).map(({ status }) => status),
  ])
  expect(Object.fromEntries(statuses)).toEqual({
    Zoë: ['passed', 'passed', 'failed'],
    'just started': ['failed', 'missing', 'failed'],
  })
}, 120_000)

test('book serves every chapter and exercise, and all that they load', async () => {
  const book = spawn(process.execPath, [bin, 'book', '--port', '0'], { cwd: elsewhere })
  const closed = once(book, 'close')
  onTestFinished(async () => {
    book.kill()
    await closed
  })
  const [greeting] = await Promise.race([once(book.stdout, 'data'), once(book.stderr, 'data')])
  expect(`${greeting}`).toMatch(/^The book is at http:\/\/127\.0\.0\.1:\d+\//)
  const home = new URL(/http\S+/.exec(greeting)[0])

  const paths = new Set([
    '/',
    ...listChapters().map(({ folder }) => `/chapters/${folder}/`),
    ...listExercises().map(({ pagePath }) => `/${pagePath.replace(/\.md$/, '.html')}`),
  ])
  const pageCount = paths.size
  for (const path of paths) {
    expect(new URL(path, home).origin, `${path} needs the network`).toBe(home.origin)
    const response = await fetch(new URL(path, home))
    const body = await response.text()
    expect(response.status, path).toBe(200)
    if (!response.headers.get('content-type').startsWith('text/html')) continue
    for (const tag of parse(body).querySelectorAll('link[href], script[src], img[src]')) {
      paths.add(tag.getAttribute('href') ?? tag.getAttribute('src'))
    }
  }
  expect(paths.size).toBeGreaterThan(pageCount)

  const second = await node(elsewhere, bin, 'book', '--port', home.port)
  expect(second).toMatchObject({ code: 2, stderr: expect.stringContaining('is in use') })
})
