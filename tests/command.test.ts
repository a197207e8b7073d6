import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { listExercises, solutionSource, starterSource } from '../src/catalogue/catalogue.ts'
import { fileOf } from '../src/runner/workspace/layout.ts'
import { hashOf } from '../src/workshop/workspace/progress.ts'
import { backupPath, fillWorkspace, progressPath } from '../src/workshop/workspace/workspace.ts'
import { bin, command, node, scratchFolder } from './command.helper.ts'

const exercises = listExercises()
const [first, second, third] = exercises
const { id } = first

function workspace({ onTestFinished }) {
  const root = scratchFolder(onTestFinished)
  fillWorkspace(root, exercises)
  const run = (...args) => command(root, ...args)
  const statuses = async () =>
    JSON.parse((await run('list', '--json')).stdout).map((it) => it.status)
  const path = join(root, fileOf(first))
  return { root, run, statuses, path, save: (text) => writeFileSync(path, text) }
}

describe('the command', () => {
  test('a pass exits 0 and is listed until the file is edited', async (context) => {
    const { run, save, statuses } = workspace(context)
    save(solutionSource(first))
    expect(await run('check', id)).toMatchObject({ code: 0, stderr: '' })
    expect((await statuses()).slice(0, 2)).toEqual(['passed', 'todo'])
    save(`${solutionSource(first)}// more\n`)
    expect((await statuses())[0]).toBe('todo')
  })

  test('a failure exits 1 in plain text, from a subfolder, with either slash', async (context) => {
    const { root } = workspace(context)
    const paths = [`..\\${first.chapter}\\${id}.ts`, `./${id.toUpperCase()}.TS`]
    const { code, stdout } = await node(join(root, first.chapter), bin, 'check', ...paths)
    expect(code).toBe(1)
    expect(stdout).toMatch(new RegExp(`^✗ ${id} +failed`))
    expect(stdout).toContain(`hint ${id}`)
    expect(stdout).not.toMatch(/npx|\p{Cc}\[/u)
  })

  test('a type error is shown beside a pass', async (context) => {
    const { run, save } = workspace(context)
    save(`export const wrong: number = 'one'\n${solutionSource(first)}`)
    const { code, stdout } = await run('check', id, '--json')
    expect(code).toBe(0)
    expect(JSON.parse(stdout)).toMatchObject([
      { id, chapter: first.chapter, status: 'passed', typeErrors: [{ line: 1, code: 2322 }] },
    ])
  })

  test('a syntax error is shown in its place', async (context) => {
    const { run, save } = workspace(context)
    save('// one\nconst x = (1 +;\n')
    const { code, stdout } = await run('check', id)
    expect(code).toBe(1)
    expect(stdout).toContain(`${id}.ts:2:15`)
    expect(stdout).toContain(`  > 2 │ const x = (1 +;\n      │ ${' '.repeat(14)}^`)
  })

  test("a learner's escape codes do not reach the terminal", async (context) => {
    const { run, save } = workspace(context)
    save(String.raw`console.log('\x1b[2Jprinted'); throw new Error('\x1b[2Jthrown\x07')`)
    const { stdout } = await run('check', id)
    expect(stdout).toMatch(/thrown[^]*│ printed/)
    expect(stdout).not.toMatch(/[^\P{Cc}\n]/u)
  })

  test('init adds what is new, and keeps edits and progress', async (context) => {
    const { root, run, save, path, statuses } = workspace(context)
    save(solutionSource(first))
    await run('check', id)
    rmSync(join(root, fileOf(second)))
    expect((await statuses())[1]).toBe('missing')
    expect(await run('check', second.id)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('The file is missing'),
    })

    expect((await run('init')).stdout).toContain('Added 1 exercise')
    expect(readFileSync(path, 'utf8')).toBe(solutionSource(first))
    expect(readFileSync(join(root, fileOf(second)), 'utf8')).toBe(starterSource(second))
    expect((await statuses()).slice(0, 2)).toEqual(['passed', 'todo'])
  })

  test('hints come one at a time, and stop at the last', async (context) => {
    const { run } = workspace(context)
    const count = first.hints.length
    for (let asked = 1; asked <= count + 1; asked++) {
      const { stdout } = await run('hint', id)
      expect(stdout.match(/^Hint \d/gm)).toHaveLength(Math.min(asked, count))
    }
  })

  test('a solution passes alone, out of turn, as PowerShell would redirect it', async (context) => {
    const { root, run } = workspace(context)
    const { stdout } = await run('solution', third.id)
    const bytes = Buffer.from(`\uFEFF${stdout.replaceAll('\n', '\r\n')}`, 'utf16le')
    writeFileSync(join(root, fileOf(third)), bytes)
    expect((await run('check', third.id)).code).toBe(0)
  })

  test('a failure has the same lines and columns however it was saved', async (context) => {
    const { run, save } = workspace(context)
    const source = `// café\nexport const wrong: number = 'one'\n${starterSource(first)}`
    const verdictOf = async (bytes) => {
      save(bytes)
      return JSON.parse((await run('check', id, '--json')).stdout)
    }
    const clean = await verdictOf(source)
    expect(clean).toMatchObject([{ status: 'failed', typeErrors: [{ line: 2, column: 14 }] }])
    const crlf = source.replaceAll('\n', '\r\n')
    expect(await verdictOf(`\uFEFF${crlf}`)).toEqual(clean)
    expect(await verdictOf(Buffer.from(crlf, 'latin1'))).toEqual(clean)
  })

  test('reset keeps every old file, byte for byte', async (context) => {
    const { root, run, save, path } = workspace(context)
    const versions = [Buffer.from('// café\r\n', 'utf16le'), Buffer.from('// second')]
    for (const [index, bytes] of versions.entries()) {
      save(bytes)
      const { code, stdout } = await run('reset', id)
      expect(code).toBe(0)
      expect(stdout).toContain(join('.reinventing-rc', 'backups', `${id}.${index + 1}.ts`))
      expect(readFileSync(path, 'utf8')).toBe(starterSource(first))
    }
    expect([1, 2].map((it) => readFileSync(backupPath(root, first, it)))).toEqual(versions)

    expect((await run('reset', id)).stdout).toContain('already the starter')
    rmSync(join(root, first.chapter), { recursive: true })
    await run('reset', id)
    expect(readFileSync(path, 'utf8')).toBe(starterSource(first))
    expect(existsSync(backupPath(root, first, 3))).toBe(false)
  })

  test('reset changes nothing if it cannot make the backup', async (context) => {
    const { root, run, save, path } = workspace(context)
    save('// mine')
    writeFileSync(join(root, '.reinventing-rc', 'backups'), '')
    expect(await run('reset', id)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('backups'),
    })
    expect(readFileSync(path, 'utf8')).toBe('// mine')

    rmSync(path)
    mkdirSync(path)
    expect((await run('reset', id)).stderr).toContain('not an ordinary file')
  })

  test.for(['utf8', 'utf16le'])('progress of version 1 opens, in %s', async (encoding, context) => {
    const { root, run, save, statuses } = workspace(context)
    save('// mine\n')
    const record = `{ "status": "passed", "hash": "${hashOf('// mine\n')}", "hintsShown": 1 }`
    const json = `{ "version": 1, "current": "${id}", "exercises": { "${id}": ${record} } }`
    writeFileSync(progressPath(root), `\uFEFF${json}`, encoding)
    expect((await statuses())[0]).toBe('passed')
    expect((await run('hint', id)).stdout).toContain('Hint 2 of')
  })

  test.for(['', '{"version": 1, "exer', '{"version": 1, "exercises": {"a": {"status": 7}}}'])(
    'progress damaged to %j is rebuilt by checking',
    async (damaged, context) => {
      const { root, run, save, statuses } = workspace(context)
      save(solutionSource(first))
      writeFileSync(join(root, fileOf(second)), '(')
      writeFileSync(progressPath(root), damaged)

      expect((await run('list')).stderr).toMatch(/damaged. Checking 2 edited files[^]*rebuilt/)
      expect((await statuses()).slice(0, 3)).toEqual(['passed', 'error', 'todo'])
      const kept = progressPath(root).replace(/json$/, 'damaged.json')
      expect(readFileSync(kept, 'utf8')).toBe(damaged)
      expect((await run('list')).stderr).toBe('')
    },
  )

  test('progress in a newer format is left alone', async (context) => {
    const { root, run } = workspace(context)
    const path = progressPath(root)
    writeFileSync(path, '{"version": 2}')
    expect(await run('hint', id)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('newer'),
    })
    expect(readFileSync(path, 'utf8')).toBe('{"version": 2}')
  })

  test.for([
    [['check', id.slice(1)], `Did you mean ${id}`],
    [['reset', `${id}s`], `Did you mean ${id}`],
    [['chekc'], 'Did you mean check?'],
    [['check', '--jsno'], "unknown option '--jsno'"],
    [['hint'], "missing required argument 'id'"],
    [['init', 'tsconfig.json'], 'is a file'],
  ])('%j is a wrong call', async ([args, message], context) => {
    const outcome = await workspace(context).run(...args)
    expect(outcome).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) })
  })

  test('outside a workspace, it says how to make one', async ({ onTestFinished }) => {
    const outcome = await node(scratchFolder(onTestFinished), bin, 'list')
    expect(outcome).toMatchObject({ code: 2, stderr: expect.stringMatching(/bin\.js['"]? init/) })
  })
})
