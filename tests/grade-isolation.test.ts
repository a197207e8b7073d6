// Every bad answer shares one lane with the right ones that come after it.
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test, vi } from 'vitest'
import { listExercises, solutionSource } from '../src/catalogue/catalogue.ts'
import { gradeClass } from '../src/workshop/class/grade-class.ts'
import { Grader } from '../src/runner/node/grader.ts'
import { TAKE_PROCESS } from '../src/runner/node/way-out.fixture.ts'
import { fileOf } from '../src/runner/workspace/layout.ts'
import { scratchFolder } from './command.helper.ts'
import { isRunning, writeFiles } from './grade.helper.ts'

const [first, second] = listExercises()
const root = scratchFolder(afterAll)
const limits = { timeMs: 1000, memoryMb: 100, outputChars: 100_000 }
const grader = new Grader({ limits })
afterAll(() => grader.close())

const onWindows = process.platform === 'win32'
let learners = 0

/** Grades `files` as one learner's first exercise, and checks that the next result is sound. */
async function gradeFirst(files, prepare = () => {}) {
  const workspace = join(root, String(learners++))
  writeFiles(workspace, { [fileOf(second)]: solutionSource(second), ...files })
  prepare(workspace)
  const [{ results }] = await gradeClass([{ name: 'x', workspace }], [first, second], grader)
  expect(results[1]).toMatchObject({ status: 'passed' })
  return results[0]
}

const answer = (code) => ({ [fileOf(first)]: `${TAKE_PROCESS} ${code}\n;${solutionSource(first)}` })
const builtin = (name) => `process.getBuiltinModule('${name}')`
const forged = `[{ type: 'collected', tests: [{ name: 'a', groups: [] }] },
  { type: 'started', index: 0 }, { type: 'finished' }, { type: 'ended' }, null]`

test.each([
  ['for (;;);', 'timeout', /^Line 1: .*still running after 1 s/],
  ['await new Promise(() => {})', 'timeout', /never came/],
  ['for (;;) console.log("more")', 'error', /print/],
  ['for (const a = []; ; ) a.push(new Array(1e5).fill(0))', 'error', /memory.*100 MB/],
  ['for (const a = []; ; ) a.push(new Uint8Array(1e7).fill(1))', 'error', /memory.*100 MB/],
  ['process.exit(0)', 'error', /process\.exit/],
  ['Array.prototype.map = () => 5', 'error', /changes a global/],
  ['Array.prototype.entries = function* () { for (;;) yield [0, this[0]] }', 'error', /global/],
  [
    `for (const it of ${forged}) ${builtin('worker_threads')}.parentPort.postMessage(it)
     throw new Error('unfinished')`,
    'error',
    /unfinished/,
  ],
])('`%s` gets its status and reason', async (code, status, reason) => {
  const result = await gradeFirst(answer(code))
  expect(result).toMatchObject({ status, reason: expect.stringMatching(reason), attempted: true })
  expect(result.total).toBeGreaterThan(1)
})

test.each([
  ['a timer', 'setInterval(() => {}, 1)'],
  [
    'a changed global',
    'Math.ceil = Math.max = Math.floor = () => NaN; MessagePort.prototype.postMessage = null',
  ],
  ['work for another thread', `${builtin('crypto')}.pbkdf2('', '', 2e9, 8, 'sha1', () => {})`],
])('a right answer that leaves %s behind passes, and so does the next', async (_, code) => {
  expect(await gradeFirst(answer(code))).toMatchObject({ status: 'passed' })
})

test.each([
  ['no file', {}, 'missing', 'The file is missing.'],
  ['an empty file', { [fileOf(first)]: '\n' }, 'missing', 'The file is empty.'],
  ['a huge file', answer(' '.repeat(300_000)), 'error', 'larger than 256 KB'],
  ['a folder', { [`${fileOf(first)}/x`]: '' }, 'error', 'not an ordinary file'],
  ['a file that never compiles', answer(`${'f<(a='.repeat(40)}1`), 'timeout', 'still compiling'],
])('%s gets its status and reason', async (_, files, status, reason) => {
  const result = await gradeFirst(files)
  expect(result).toMatchObject({ status, passed: 0, reason: expect.stringContaining(reason) })
})

test.skipIf(onWindows).each([
  ['../../classmate.ts', 'error'],
  ['mine.ts', 'passed'],
  ['nowhere.ts', 'missing'],
])('a link to %s gives %s', async (target, status) => {
  writeFiles(root, { 'classmate.ts': solutionSource(first) })
  const files = { [`${first.chapter}/mine.ts`]: solutionSource(first) }
  const link = (workspace) => symlinkSync(target, join(workspace, fileOf(first)))
  expect(await gradeFirst(files, link)).toMatchObject({ status })
})

test.skipIf(onWindows)('a process that an answer starts ends with the grader', async () => {
  const note = join(root, 'pid')
  const own = new Grader()
  const code = `const { pid } = ${builtin('child_process')}.spawn('sleep', ['60'], { stdio: 'inherit' })
    ${builtin('fs')}.writeFileSync(${JSON.stringify(note)}, String(pid))`
  const verdict = await own.check(first, answer(code)[fileOf(first)]).finally(() => own.close())
  expect(verdict.status).toBe('passed')
  await vi.waitFor(() => expect(isRunning(Number(readFileSync(note, 'utf8')))).toBe(false), 10_000)
})
