import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { expect, onTestFinished, test, vi } from 'vitest'
import { listExercises, solutionSource, starterSource } from '../src/catalogue/catalogue.ts'
import { fileOf } from '../src/runner/workspace/layout.ts'
import { backupPath, fillWorkspace, progressPath } from '../src/workshop/workspace/workspace.ts'
import { bin, node, scratchFolder } from './command.helper.ts'
import { TAKE_PROCESS } from '../src/runner/node/way-out.fixture.ts'

const exercises = listExercises()
const [first, second] = exercises

function workspace() {
  const root = scratchFolder(onTestFinished)
  fillWorkspace(root, exercises)
  return { root, path: join(root, fileOf(first)) }
}

function startWatching(root) {
  const child = spawn(process.execPath, [bin], {
    cwd: root,
    env: { ...process.env, NO_COLOR: '1' },
  })
  onTestFinished(() => void child.kill())
  let output = ''
  child.stdout.setEncoding('utf8').on('data', (text) => (output += text))

  /** Waits for a whole screen that matches, and returns what was printed up to its end. */
  async function sees(pattern, end = /q quit\s+$/) {
    await vi.waitFor(() => {
      expect(output).toMatch(pattern)
      expect(output).toMatch(end)
    }, 50_000)
    const seen = output
    output = ''
    return seen
  }
  return { child, sees, press: (key) => child.stdin.write(key) }
}

test('a learner works through an exercise', async () => {
  const { root, path } = workspace()
  const { child, sees, press } = startWatching(root)
  const opening = await sees(/\d+ of \d+ tests? pass/)
  expect(opening.trimEnd().split('\n').at(-2)).toBe(`Edit ${join(fileOf(first))}`)

  press('h')
  await sees('Hint 1 of')
  press('s')
  expect(await sees('comes after a pass')).not.toContain('Why it works')

  writeFileSync(path, 'for (;;) console.log("again".repeat(100))')
  expect((await sees('printed more than')).length).toBeLessThan(10_000)

  // An editor that saves by renaming.
  writeFileSync(`${path}~`, solutionSource(first))
  renameSync(`${path}~`, path)
  expect(await sees('Press n')).not.toContain(second.id)

  press('s')
  await sees('Why it works')
  press('n')
  await sees(`${second.id}.ts`)
  press('p')
  await sees('Press n')
  writeFileSync(progressPath(root), '<<<<<<< HEAD')
  press('r')
  await sees(/Press n[^]*rebuilt[^]* 1 of \d+ exercises done/)

  press('x')
  await sees('Put the starter back?', /n no\s+$/)
  press('n')
  await sees('Press n')
  expect(readFileSync(path, 'utf8')).toBe(solutionSource(first))
  press('xy')
  await sees(/is the starter again[^]* 0 of \d+ exercises done/)
  expect(readFileSync(path, 'utf8')).toBe(starterSource(first))
  expect(readFileSync(backupPath(root, first, 1), 'utf8')).toBe(solutionSource(first))

  press('q')
  expect(await once(child, 'close')).toEqual([1, null])
})

test('a save that lands during a run is checked', async () => {
  const { root, path } = workspace()
  const { sees } = startWatching(root)
  await sees('tests')

  // The first save makes the second while it runs, and then never ends.
  const args = [path, solutionSource(first)].map((it) => JSON.stringify(it))
  writeFileSync(
    path,
    `${TAKE_PROCESS} process.getBuiltinModule('fs').writeFileSync(${args}); for (;;) {}`,
  )
  await sees('Press n')
})

test('with no terminal and no input, it checks once and gives a true exit code', async () => {
  const { root, path } = workspace()
  expect((await node(root, bin, 'watch')).code).toBe(1)
  writeFileSync(path, solutionSource(first))
  expect((await node(root, bin, 'watch', first.id)).code).toBe(0)
})

test('a command that is killed leaves no endless loop behind', async () => {
  const { root, path } = workspace()
  const pulse = join(root, 'pulse')
  const beat = `process.getBuiltinModule('fs').appendFileSync(${JSON.stringify(pulse)}, '.')`
  writeFileSync(path, `${TAKE_PROCESS} for (;;) ${beat}`)
  const { child } = startWatching(root)
  await vi.waitUntil(() => existsSync(pulse), 50_000)

  child.kill('SIGKILL')
  await vi.waitFor(async () => {
    const before = readFileSync(pulse).length
    await setTimeout(500)
    expect(readFileSync(pulse).length).toBe(before)
  }, 30_000)
})
