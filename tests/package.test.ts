// The package as a user gets it: packed, and installed outside the checkout.
import { execSync } from 'node:child_process'
import { existsSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { listExercises, packageRoot } from '../src/workshop/catalogue.ts'
import { node, scratchFolder } from './command-helpers.ts'

const project = scratchFolder(afterAll)
const elsewhere = scratchFolder(afterAll)
const bin = join(project, 'node_modules/reinventing-rc/dist/workshop/bin.js')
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

beforeAll(() => {
  writeFileSync(join(project, 'package.json'), '{ "type": "module", "private": true }')
  // Without scripts, since building would rewrite dist under the other tests.
  const [{ filename }] = JSON.parse(npm(`pack "${packageRoot}" --ignore-scripts --json`))
  npm(`install ./${filename} --prefer-offline --no-audit --no-fund`)
}, 240_000)

test('the command is installed under its name', () => {
  expect(npm('exec --offline --no -- reinventing-rc --help')).toContain('solution <id>')
})

test('the library and the heap import, with their types', async () => {
  writeFileSync(join(project, 'main.ts'), program)
  const options = '--strict --target es2022 --module nodenext --lib es2023,esnext.disposable,dom'
  expect(await node(project, tsc, 'main.ts', ...options.split(' '))).toMatchObject({ stdout: '' })
  expect(await node(project, 'main.js')).toMatchObject({ stdout: 'shared 1\ndestroyed\n' })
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
