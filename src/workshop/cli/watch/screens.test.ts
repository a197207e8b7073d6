import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { afterAll, expect, test } from 'vitest'
import { solutionSource, starterSource } from '../../../catalogue/catalogue.ts'
import { Grader } from '../../../runner/node/grader.ts'
import { fillWorkspace } from '../../workspace/workspace.ts'
import { Session } from '../session.ts'
import { exerciseScreen } from './screens.ts'

const root = mkdtempSync(join(tmpdir(), 'rc-screens-'))
const session = new Session({ command: 'rc', cwd: root, workspace: root })
const exercise = session.find('early-return')
fillWorkspace(root, session.exercises)

const grader = new Grader()
const { columns } = process.stdout
process.stdout.columns = 80
afterAll(async () => {
  process.stdout.columns = columns
  await grader.close()
  rmSync(root, { recursive: true })
})

async function attemptOf(source) {
  writeFileSync(session.pathOf(exercise), source)
  return session.check(exercise, grader)
}

/** What is in view on a terminal of this height. */
function inView(state, height) {
  const screen = exerciseScreen({ exercise, checking: false, ...state }, session, [], height)
  const rows = stripVTControlCharacters(screen).split('\n')
  expect(rows.filter((row) => row.length > 80)).toEqual([])
  return rows.slice(-height).join('\n')
}

const untouched = await attemptOf(starterSource(exercise))
const edited = await attemptOf(`${starterSource(exercise)}// begun\n`)
const typeErrors = [3, 5, 8].map((line) => ({ line, column: 1, code: 1, message: `Bad ${line}.` }))

test('a tall screen has every part, with the path and the keys last', () => {
  const inOrder = [
    exercise.title,
    '1 of 4 tests pass',
    'leak: block',
    '> \\d+ │   return MyRc.new',
    'Bad 3.',
    'Bad 8.',
    '0 of \\d+ exercises done\nEdit .*early-return.ts\nh hint.*q quit$',
  ]
  expect(inView({ attempt: { ...untouched, typeErrors } }, 100)).toMatch(
    new RegExp(inOrder.join('[^]*')),
  )
})

test('a small screen shows the task until the file is edited, and always the score', () => {
  expect(inView({ attempt: untouched }, 24)).toMatch(/A music player[^]*1 of 4 tests pass/)
  expect(inView({ attempt: edited }, 24)).toMatch(/1 of 4 tests pass[^]*leak: block/)
})

test('hints and type errors do not push a new failure off a small screen', () => {
  const view = inView({ attempt: { ...edited, typeErrors }, hints: exercise.hints }, 24)
  expect(view).toMatch(/leak: block[^]*Bad 3.\n +and 2 more, on lines 5, 8[^]*1 of 4 tests pass/)
})

test('a caret stays under its column, far along a long line', async () => {
  const attempt = await attemptOf(`const x = ${'1 + '.repeat(100)};`)
  const [, code, caret] = /^( +> 1 │.*)\n(.*)/m.exec(inView({ attempt }, 24))
  expect(code[caret.indexOf('^')]).toBe(';')
})

test('a pass offers the solution, which comes with its explanation', async () => {
  const attempt = await attemptOf(solutionSource(exercise))
  expect(inView({ attempt }, 24)).toMatch(/All 4 tests pass[^]*s to compare/)
  const screen = exerciseScreen({ exercise, attempt, focus: 'solution' }, session, [], 24)
  expect(screen).toContain(solutionSource(exercise))
  expect(screen).toContain('Why it works')
})
