// Learners' code runs on our own engine, which stands in for vitest. Both must find the same tests
// in a graded file, and pass and fail the same ones.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { listExercises, solutionSource, starterSource } from '../src/catalogue/catalogue.ts'
import { packageRoot } from '../src/catalogue/package-root.ts'
import { Grader } from '../src/runner/node/grader.ts'
import { node, scratchFolder } from './command.helper.ts'

const vitest = join(packageRoot, 'node_modules/vitest/vitest.mjs')
const folder = scratchFolder(afterAll)
const grader = new Grader()
afterAll(() => grader.close())

describe.each([
  ['solution', solutionSource, '--project=solutions'],
  ['starter', starterSource, '--config=vitest.starters.config.ts'],
])('vitest and the engine agree on the %s of', (name, sourceOf, selection) => {
  let files

  beforeAll(async () => {
    const report = join(folder, `${name}.json`)
    const flags = [selection, '--no-isolate', '--reporter=json', `--outputFile=${report}`]
    const { stdout, stderr } = await node(packageRoot, vitest, 'run', ...flags)
    expect(stdout, stderr).toContain(`${name}.json`)
    files = JSON.parse(readFileSync(report, 'utf8')).testResults
  }, 300_000)

  test.each(listExercises().map((it) => [it.id, it]))('%s', async (_, exercise) => {
    const { assertionResults } = files.find((file) => file.name.endsWith(`/${exercise.testPath}`))
    const { tests } = await grader.check(exercise, sourceOf(exercise))
    expect(tests).not.toEqual([])
    expect(tests.map(({ groups, name, status }) => [...groups, name, status])).toEqual(
      assertionResults.map(({ ancestorTitles, title, status }) => [
        ...ancestorTitles,
        title,
        status,
      ]),
    )
  })
})
