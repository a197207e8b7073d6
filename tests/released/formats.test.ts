// Version 0.1.0 of the command wrote both files: a workspace, as a text for each path and without
// its copy of the types, and the report of `grade` on it. They are never written again.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { listExercises } from '../../src/catalogue/catalogue.ts'
import { command, scratchFolder } from '../command.helper.ts'
import { writeFiles } from '../grade.helper.ts'
import report from './grade-0.1.0.json'
import files from './workspace-0.1.0.json'

const PROGRESS = '.reinventing-rc/progress.json'
const byId = (rows) => Object.fromEntries(rows.map((row) => [row.id, row]))

function oldWorkspace({ onTestFinished }) {
  const root = join(scratchFolder(onTestFinished), 'ada')
  writeFiles(root, files)
  return {
    read: (path) => readFileSync(join(root, path), 'utf8'),
    async run(...args) {
      const { code, stdout, stderr } = await command(root, ...args)
      expect(code, stderr).toBe(0)
      return stdout
    },
  }
}

test('a released workspace keeps its verdicts', async (context) => {
  const { run } = oldWorkspace(context)
  expect(byId(JSON.parse(await run('list', '--json')))).toMatchObject({
    'first-using': { status: 'passed', file: '00-preface/first-using.ts' },
    'identity-or-equality': { status: 'failed' },
    // It was edited after it passed.
    'block-sizes': { status: 'todo' },
    'build-new': { status: 'missing' },
  })
})

test('its hints go on from where they were, and the rest of its progress stays', async (context) => {
  const { run, read } = oldWorkspace(context)
  await run('hint', 'identity-or-equality')
  const expected = JSON.parse(files[PROGRESS])
  expected.exercises['identity-or-equality'].hintsShown += 1
  expect(JSON.parse(read(PROGRESS))).toMatchObject(expected)
})

test('init adds what it lacks, and changes none of its files', async (context) => {
  const { run, read } = oldWorkspace(context)
  await run('init', '.')
  for (const [path, text] of Object.entries(files)) expect(read(path), path).toBe(text)
  const present = JSON.parse(await run('list', '--json')).filter((it) => it.status !== 'missing')
  expect(present).toHaveLength(listExercises().length)
})

test('grade reports all that it reported then', async (context) => {
  const { run } = oldWorkspace(context)
  // A report may gain fields and exercises.
  const keyed = ({ learners, ...rest }) => ({
    ...rest,
    learners: learners.map((learner) => ({ ...learner, exercises: byId(learner.exercises) })),
  })
  const today = JSON.parse(await run('grade', '../ada', '--chapters', '0-1', '--format', 'json'))
  expect(keyed(today)).toMatchObject(keyed(report))
})
