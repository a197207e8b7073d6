import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { listExercises, solutionSource } from '../src/catalogue/catalogue.ts'
import { fileOf } from '../src/runner/workspace/layout.ts'
import { fillWorkspace, progressPath } from '../src/workshop/workspace/workspace.ts'
import { bin, command, node, scratchFolder } from './command.helper.ts'

const exercise = listExercises().find(({ id }) => id === 'clone-vs-upgrade')

const spawned = (root, ...args) => node(root, bin, ...args)

/** Runs `source` as the learner's file, in a workspace that has no install. */
async function run(source, { onTestFinished }, start = command) {
  const root = scratchFolder(onTestFinished)
  fillWorkspace(root, [exercise])
  const path = join(root, fileOf(exercise))
  if (source === undefined) rmSync(path)
  else writeFileSync(path, source)
  const outcome = await start(root, 'run', exercise.id)
  return { ...outcome, recorded: existsSync(progressPath(root)) }
}

describe('run', () => {
  test('awaits main, on the library with no checked heap, and records nothing', async (context) => {
    const source = `
      import { MyRc } from 'reinventing-rc'
      import { checkedHeap } from 'reinventing-rc/heap'
      export async function main(): Promise<void> {
        await new Promise((resolve) => setTimeout(resolve))
        using before = MyRc.new(1)
        using heap = checkedHeap()
        using after = MyRc.new(2)
        // A handle has an id only if some checked heap saw it begin.
        for (const rc of [before, after]) console.log(heap.handleId(rc) !== undefined)
      }`
    const outcome = await run(source, context, spawned)
    expect(outcome).toEqual({ code: 0, stdout: 'false\ntrue\n', stderr: '', recorded: false })
  })

  test("prints the figures of chapter 10's benchmark", async (context) => {
    const brief = solutionSource(exercise).replace('1_000_000', '1_000')
    const { code, stdout } = await run(brief, context)
    expect(code).toBe(0)
    expect(stdout).toMatch(/^clone \+ drop +[\d.]+ ns\nupgrade \+ drop +[\d.]+ ns\n.* [\d.]+×\n$/)
  })

  test('explains a promise that never settles', async (context) => {
    const outcome = await run('export const main = () => new Promise(() => {})', context, spawned)
    expect(outcome).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('never') })
  })

  test.for([
    ['a throw', 'export function main() {\n  throw new Error("no")\n}', 1, '> 2 │   throw'],
    ['a syntax error', '\nconst x = (1 +;', 1, 'clone-vs-upgrade.ts:2:15'],
    ['a missing file', undefined, 1, 'clone-vs-upgrade.ts: The file is missing'],
    ['a file with no main', 'export const main = 1', 2, 'has no main to run'],
  ])('explains %s', async ([, source, code, message], context) => {
    const outcome = await run(source, context)
    expect(outcome).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(message) })
  })
})
