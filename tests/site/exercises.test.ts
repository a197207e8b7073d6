// The built site's workers against the terminal: every exercise gets the same verdict from both.
import { afterAll, expect, test } from 'vitest'
import { listExercises, solutionSource, starterSource } from '../../src/catalogue/catalogue.ts'
import { Grader } from '../../src/runner/node/grader.ts'
import { inChromium } from './browser.ts'
import { runnerTests, startRunner } from './runner.suite.ts'

const grader = new Grader()
afterAll(() => grader.close())

inChromium('the runner', (visitor) => {
  test('every starter fails and every solution passes', { timeout: 600_000 }, async () => {
    const { call } = await startRunner(visitor)

    for (const exercise of listExercises()) {
      const [terminal, starter, solution] = await Promise.all([
        grader.check(exercise, starterSource(exercise)),
        call('check', exercise, starterSource(exercise)),
        call('check', exercise, solutionSource(exercise)),
      ])
      expect.soft(starter.status, exercise.id).toBe('failed')
      // Down to each test's message, diff, lines and output.
      expect.soft(starter, exercise.id).toEqual(terminal)
      expect.soft(solution, exercise.id).toMatchObject({
        status: 'passed',
        tests: terminal.tests.map(({ name }) => ({ name, status: 'passed' })),
      })
    }
  })

  runnerTests(visitor)
})
