import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { listExercises, solutionSource, starterSource } from '../src/catalogue/catalogue.ts'
import { fileOf, OWN_STARTER, SETTINGS } from '../src/runner/workspace/layout.ts'
import { progressPath } from '../src/workshop/workspace/workspace.ts'
import { bin, command, node, scratchFolder } from './command.helper.ts'

const exercises = listExercises()
const stages = exercises.filter(({ isStage }) => isStage)
const firstThree = ['build-new', 'build-clone-and-drop', 'build-weak']
const ours = (id) => solutionSource(stages.find((stage) => stage.id === id))
const weak = ours('build-weak')
/** It fails `build-weak` and nothing before it. */
const brokenWeak = weak.replace('return rc.#live().weak - 1', 'return rc.#live().weak')
const idsPassed = (rows) => rows.filter(({ status }) => status === 'passed').map(({ id }) => id)

async function workspace({ onTestFinished }, ...flags) {
  const root = scratchFolder(onTestFinished)
  const run = (...args) => command(root, ...args)
  await run('init', ...flags)
  const read = (file = 'my-rc.ts') => readFileSync(join(root, file), 'utf8')
  const save = (text, file = 'my-rc.ts') => writeFileSync(join(root, file), text)
  const listed = async () => JSON.parse((await run('list', '--json')).stdout)
  return { root, run, read, save, listed, passed: async () => idsPassed(await listed()) }
}

describe('the own way', () => {
  test('starts from a comment, with no starter of any stage', async (context) => {
    const { root, read, listed, run } = await workspace(context, '--own')
    expect(read()).toMatch(/^(\/\/.*\n){1,5}$/)
    await run('init')
    expect(exercises.filter((it) => !existsSync(join(root, fileOf(it))))).toEqual(stages)
    const own = (await listed()).filter(({ file }) => file === 'my-rc.ts')
    expect(own.map(({ id, status }) => [id, status])).toEqual(stages.map(({ id }) => [id, 'todo']))

    const { code, stdout } = await run('check', 'my-rc.ts')
    expect(code).toBe(1)
    expect(stdout).toMatch(/^✗ build-new[^]*Next to write: `MyRc`/)
    expect(stdout).not.toContain('TypeError')
  })

  test('plain init is guided, and writes nothing of the own way', async (context) => {
    const { root, listed } = await workspace(context)
    expect([SETTINGS, 'my-rc.ts'].filter((file) => existsSync(join(root, file)))).toEqual([])
    expect((await listed()).map(({ file }) => file)).toEqual(exercises.map((it) => fileOf(it)))
  })

  test('a pass earns the stages before it, and a harmless edit keeps them', async (context) => {
    const { run, save, passed } = await workspace(context, '--own')
    save(weak)
    expect((await run('check', 'build-weak')).code).toBe(0)
    expect(await passed()).toEqual(firstThree)
    save(`${weak}// more\n`)
    expect(await passed()).toEqual(firstThree)

    const { stdout } = await run('check', 'checked-counts')
    expect(stdout).toMatch(/\d+ of \d+ new; all \d+ earlier ones still pass/)
    expect(stdout).not.toContain('broke')
  })

  test.for(['check build-new', 'check checked-counts', 'list', 'watch build-new'])(
    '`%s` says which stage an edit broke, and its last pass comes back',
    async (args, context) => {
      const { root, run, read, save, passed } = await workspace(context, '--own')
      save(weak)
      await run('check', 'build-weak')
      save(brokenWeak)
      const { stdout, stderr } = await node(root, bin, ...args.split(' '))
      expect(stdout + stderr).toMatch(/This broke `build-weak`[^]*restore\s+build-weak/)
      expect(await passed()).toEqual(firstThree.slice(0, 2))

      expect((await run('restore', 'build-weak')).stdout).toContain('my-rc.1.ts')
      expect([read(), read('.reinventing-rc/backups/my-rc.1.ts')]).toEqual([weak, brokenWeak])
      expect(await passed()).toEqual(firstThree)
    },
  )

  test('a syntax error blames no stage, and mending it costs nothing', async (context) => {
    const { run, save, passed } = await workspace(context, '--own')
    save(weak)
    await run('check', 'build-weak')
    save(`${weak}(`)
    expect((await run('check', 'checked-counts')).stdout).not.toContain('broke')
    expect(await passed()).toEqual([])
    save(`${weak}\n`)
    expect(await passed()).toEqual(firstThree)
  })

  test('a report of the heap names the own file', async (context) => {
    const { run, save } = await workspace(context, '--own')
    save(weak.replace('block.weak = 1', ''))
    const [{ tests }] = JSON.parse((await run('check', 'build-weak', '--json')).stdout)
    const messages = tests.map(({ failure }) => failure?.message).join()
    expect(messages).toMatch(/my-rc\.ts:\d+/)
    expect(messages).not.toContain('build-weak.ts')
  })

  test('someone who skips ahead is told what comes first', async (context) => {
    const { run } = await workspace(context, '--own')
    expect((await run('check', 'make-mut')).stdout).toMatch(
      /`build-new` comes first[^]*catch-up make-mut/,
    )
  })

  test('catch-up passes the stage before, and not its own', async (context) => {
    const { root, run, read, save } = await workspace(context, '--own')
    save('// mine\n')
    // Ours agrees with Rust as soon as it has all the rest.
    for (const { id } of stages.filter(({ id }) => id !== 'agree-with-rust')) {
      expect((await run('catch-up', id)).code, id).toBe(0)
      const [{ tests, typeErrors }] = JSON.parse((await run('check', id, '--json')).stdout)
      const failing = tests.filter(({ status }) => status !== 'passed')
      expect(
        failing.filter(({ from }) => from),
        id,
      ).toEqual([])
      expect(failing.length, id).toBeGreaterThan(0)
      expect(typeErrors, id).toEqual([])
    }
    expect(read('.reinventing-rc/backups/my-rc.1.ts')).toBe('// mine\n')
    expect(readdirSync(join(root, '.reinventing-rc/backups')).length).toBeGreaterThan(10)
  }, 240_000)

  test('switching in either direction loses no line and no pass', async (context) => {
    const { run, read, save, passed } = await workspace(context)
    const guided = fileOf(stages[0])
    save(ours('build-new'), guided)
    await run('check', 'build-new')

    expect((await run('init', '--own')).stdout).toContain('init --guided')
    expect(await passed()).toEqual([])
    save(weak)
    await run('check', 'build-weak')
    await run('init', '--guided')
    expect(await passed()).toEqual(['build-new'])
    await run('init', '--own')
    expect(await passed()).toEqual(firstThree)
    expect([read(), read(guided)]).toEqual([weak, ours('build-new')])
  })

  test('reset leaves the own file alone, unless there is nothing in it', async (context) => {
    const { root, run, read, save } = await workspace(context, '--own')
    save(weak)
    expect(await run('reset', 'build-weak')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('catch-up build-weak'),
    })
    expect(read()).toBe(weak)
    rmSync(join(root, 'my-rc.ts'))
    expect((await run('reset', 'build-weak')).code).toBe(0)
    expect(read()).toBe(OWN_STARTER)
  })

  test('damaged records cost neither the way nor the stages', async (context) => {
    const { root, save, passed } = await workspace(context, '--own')
    save(weak)
    save('<<<<<<< HEAD', SETTINGS)
    writeFileSync(progressPath(root), '<<<<<<< HEAD')
    expect(await passed()).toEqual(firstThree)
  })

  test('a workspace of a newer format is left alone', async (context) => {
    const { run, read, save } = await workspace(context, '--own')
    save('{"version": 3}', SETTINGS)
    expect(await run('init', '--guided')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('newer'),
    })
    expect(read(SETTINGS)).toBe('{"version": 3}')
  })

  test.for([
    [['--own'], ['catch-up', 'observer-list'], 'is not a stage'],
    [['--own'], ['restore', 'build-weak'], 'has passed build-weak yet'],
    [[], ['catch-up', 'build-weak'], 'init --own'],
    [[], ['init', '--own', '--guided'], 'cannot be used with'],
  ])('after init %j, %j is a wrong call', async ([flags, args, message], context) => {
    const { run } = await workspace(context, ...flags)
    expect(await run(...args)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
  })

  test('grade gives each stage the better of its two files', async (context) => {
    const { root, run, save } = await workspace(context, '--own')
    save(ours('build-clone-and-drop'))
    const [first, , third] = stages
    for (const stage of [first, third]) mkdirSync(join(root, stage.chapter), { recursive: true })
    save(starterSource(first), fileOf(first))
    save(weak, fileOf(third))
    rmSync(join(root, '.reinventing-rc'), { recursive: true })
    const { stdout } = await run('grade', root, '--chapters', '1-3', '--format', 'json')
    expect(idsPassed(JSON.parse(stdout).learners[0].exercises)).toEqual(firstThree)
  })
})
