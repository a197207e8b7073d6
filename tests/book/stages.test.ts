// The reader keeps one file through every stage, and shapes it as they like.
import { format, resolveConfig } from 'prettier'
import { afterAll, describe, expect, test } from 'vitest'
import { plainFileBefore, plainSolution } from '../../src/catalogue/bodies.ts'
import {
  listExercises,
  solutionParts,
  solutionSource,
  starterSource,
} from '../../src/catalogue/catalogue.ts'
import { readText } from '../../src/catalogue/files.ts'
import { Grader } from '../../src/runner/node/grader.ts'
import { OWN_FILE } from '../../src/runner/workspace/layout.ts'

const stages = listExercises().filter(({ isStage }) => isStage)
const grader = new Grader()
afterAll(() => grader.close())

const check = (stage, source) => grader.check({ ...stage, answerPath: OWN_FILE }, source)

describe.each([
  ['a design unlike ours', readText('tests/other-design.fixture.ts')],
  ['the last snapshot', solutionSource(stages.at(-1))],
])('%s', (_, source) => {
  test.each(stages.map((stage) => [stage.id, stage]))('passes %s', async (_, stage) => {
    const { status, problem, tests } = await check(stage, source)
    const failures = tests.filter((it) => it.failure).map((it) => [it.name, it.failure.message])
    expect([problem, failures]).toEqual([undefined, []])
    expect(status).toBe('passed')
  })
})

test('the starter of agree-with-rust has a fault that no earlier stage finds', async () => {
  const summit = stages.find(({ id }) => id === 'agree-with-rust')
  const { tests } = await check(summit, starterSource(summit))
  const inherited = tests.filter(({ from }) => from)
  expect(new Set(inherited.map(({ from }) => from)).size).toBe(stages.indexOf(summit))
  expect(inherited.filter(({ status }) => status !== 'passed')).toEqual([])

  const { message, line } = tests.find(({ failure }) => failure).failure
  expect(message).toMatch(/MyRc\.makeMut\(rc1, clone\)[^]*std::rc[^]*Yours:[^]*use after free/)
  expect(line).toBeGreaterThan(0)
})

test.each(stages.filter((it) => solutionParts(it).length > 1))(
  'the files of $id join into one that Prettier would leave alone',
  async (stage) => {
    const filepath = stage.starterPath
    const joined = solutionSource(stage)
    expect(await format(joined, { ...(await resolveConfig(filepath)), filepath })).toBe(joined)
  },
)

test('the file before a stage has the changes of a chapter that has no stage', () => {
  const named = (id) => stages.find((stage) => stage.id === id)
  const [chain, summit, next] = ['deep-chain', 'agree-with-rust', 'build-async-drop'].map(named)
  expect(plainFileBefore(summit, chain)).toBe(plainSolution(chain))
  expect(plainFileBefore(next, summit)).toBe(
    readText('chapters/10-cost/my-rc.ts').replace(/^ *\/\/ #(end)?region.*\n/gm, ''),
  )
})
