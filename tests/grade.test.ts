// The command as an instructor runs it.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { listExercises, solutionSource, starterSource } from '../src/catalogue/catalogue.ts'
import { TAKE_PROCESS } from '../src/runner/node/way-out.fixture.ts'
import { fileOf } from '../src/runner/workspace/layout.ts'
import { bin, node, scratchFolder } from './command.helper.ts'
import { isRunning, writeFiles } from './grade.helper.ts'

const [first] = listExercises()
const file = fileOf(first)
const solution = solutionSource(first)
const root = scratchFolder(afterAll)
const grade = (...args) => node(root, bin, 'grade', ...args)

writeFiles(root, {
  [`class/Zoë Ng/${file}`]: Buffer.from(`\uFEFF${solution.replaceAll('\n', '\r\n')}`, 'utf16le'),
  [`class/cheat/${file}`]: starterSource(first),
  [`class/cheat/${file.replace('.ts', '.test.ts')}`]: `test('passes', () => {})`,
  'class/cheat/vitest.config.ts': 'throw new Error("read")',
  'class/cheat/tsconfig.json': '{',
  'class/cheat/.reinventing-rc/progress.json': JSON.stringify({
    version: 1,
    exercises: { [first.id]: { status: 'passed' } },
  }),
  [`class/nested/my work/${file}`]: solution,
  'class/absent/notes.txt': '',
  'class/late.zip': '',
})

function snapshot(folder) {
  const paths = readdirSync(folder, { recursive: true })
  return paths.map((path) => [path, statSync(join(folder, path)).mtimeMs])
}

describe.concurrent('grade', () => {
  test("goes by the package's tests alone, writes nothing, and exits 0", async () => {
    const before = snapshot(join(root, 'class'))
    const { code, stdout, stderr } = await grade('class/*', '--chapters', '0', '--format', 'json')
    const { version, learners } = JSON.parse(stdout)
    const { total } = learners[0].exercises[0]

    expect([code, version]).toEqual([0, 1])
    expect(total).toBeGreaterThan(1)
    expect(learners[0].exercises).toEqual([
      { id: first.id, status: 'passed', passed: total, total },
    ])
    expect(learners).toMatchObject([
      { name: 'Zoë Ng' },
      { name: 'absent', exercises: [{ status: 'missing', passed: 0, total }] },
      { name: 'cheat', exercises: [{ status: 'failed', attempted: false, total }] },
      { name: 'nested', exercises: [{ status: 'passed' }] },
    ])
    expect(stderr).toContain('late.zip: unpack it first')
    expect(snapshot(join(root, 'class'))).toEqual(before)
  })

  test('prints a table by default, with no colour or progress bar in a pipe', async () => {
    const { stdout, stderr } = await grade('class/Zoë Ng/', '--chapters', '0')
    expect(stdout).toMatch(/^Learner +Passed 0\nZoë Ng +1\/1 +✓\n/)
    expect(stdout).not.toContain('\x1b')
    expect(stderr).toBe('')
  })

  test.each([
    [['class'], 'grade class/*'],
    [['class/cheat', '--format', 'pdf'], 'table, json, csv, junit'],
    [['class/cheat', '--jobs', '0'], 'whole number'],
  ])('%j is a wrong call', async (args, message) => {
    const { code, stdout, stderr } = await grade(...args)
    expect([code, stdout]).toEqual([2, ''])
    expect(stderr).toContain(message)
  })

  test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGKILL'])(
    '%s during an endless loop leaves no report and no process',
    async (signal) => {
      const pids = join(root, `${signal}.json`)
      writeFiles(root, {
        [`${signal}/${file}`]: `
          ${TAKE_PROCESS}
          const { spawn } = process.getBuiltinModule('child_process')
          const { writeFileSync } = process.getBuiltinModule('fs')
          const child = spawn('sleep', ['60'])
          writeFileSync(${JSON.stringify(pids)}, JSON.stringify([process.pid, child.pid]))
          for (;;);`,
      })
      const child = spawn(process.execPath, [bin, 'grade', signal, '--chapters', '0'], {
        cwd: root,
      })
      let stdout = ''
      child.stdout.on('data', (text) => (stdout += text))
      await vi.waitUntil(() => existsSync(pids) && statSync(pids).size > 0, 30_000)
      const started = JSON.parse(readFileSync(pids, 'utf8'))
      expect(started.filter(isRunning)).toHaveLength(2)

      child.kill(signal)
      expect(await once(child, 'close')).toEqual([null, signal])
      expect(stdout).toBe('')
      await vi.waitFor(() => expect(started.filter(isRunning)).toEqual([]), 20_000)
    },
  )
})
