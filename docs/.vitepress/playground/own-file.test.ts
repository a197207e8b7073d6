// The book's examples on the reader's own file, run as the playground's worker runs them.
import { format } from 'node:util'
import { describe, expect, test } from 'vitest'
import { plainSolution } from '../../../src/catalogue/bodies.ts'
import { listExercises } from '../../../src/catalogue/catalogue.ts'
import { readText } from '../../../src/catalogue/files.ts'
import { Guard, GUARD } from '../../../src/runner/web/guard.ts'
import { readApi } from '../../../src/site/book/api.ts'
import { runExample } from '../../../src/site/book/run-example.ts'
import { OWN, retarget } from '../../../src/site/browser/playground/implementations.ts'
import { lackBehind } from '../../../src/site/browser/playground/lacking.ts'
import { stepsOf } from '../../../src/site/browser/replay/replays.helper.ts'
import { Jobs } from '../../../src/site/browser/runs/jobs.ts'
import { programRun } from '../../../src/site/browser/runs/program.ts'
import { bookFiles } from '../assets/files.ts'
import { bookExamples } from './examples.ts'
import { listImplementations } from './implementations.ts'
import { runOn, stageNeeded } from './stage-needed.ts'

const all = listImplementations(readApi())
const offer = all.find(({ specifier }) => specifier === OWN)
const stages = listExercises().filter(({ isStage }) => isStage)
const oursAt = (id) => plainSolution(stages.find((it) => it.id === id))
const finished = plainSolution(stages.at(-1))
const otherDesign = readText('tests/other-design.fixture.ts')
const jobs = new Jobs(bookFiles())

const needs = new Map()
const offered = []
for (const [id, example] of Object.entries(bookExamples())) {
  const stage = await stageNeeded(example, all)
  needs.set(id.replace(/^chapters\/|examples\//g, ''), stage)
  const source = retarget(example.source, OWN, all)
  if (stage) offered.push([id, { ...example, source }, stage])
}

async function play(source, text, allowedMs = Infinity) {
  const job = jobs.program('a.ts', source, text && { text, offer })
  if ('problem' in job) return { failure: job.problem }
  const guard = new Guard((problem) => run.end(problem))
  guard.restart(allowedMs)
  const console = { log: (...values) => run.print(`${format(...values)}\n`) }
  const sandbox = { globals: { [GUARD]: guard, console }, settled: async () => {} }
  let result = {}
  const run = programRun(job, sandbox, ({ findings, problem }) => {
    result = { ...result, ...findings, ...(problem && { failure: problem }) }
  })
  await run.start()
  return result
}

describe('the stage that an example needs', () => {
  test.each([
    ['01-layout/leak.ts', 'build-new'],
    ['03-weak/upgrade.ts', 'build-weak'],
    ['05-unique-access/unwrap.ts', 'build-try-unwrap'],
    // It calls nothing that chapter 2 lacks.
    ['09-hard-drops/long-history.ts', 'deep-chain'],
    ['11-real-resources/async-drop.ts', 'build-async-drop'],
    ['01-layout/identity.ts', undefined],
    ['02-clone-and-drop/chat.ts', undefined],
    ['12-adoption/ring.ts', 'build-adoption'],
    ['13-tracing/zombie.ts', 'build-tracing'],
    ['13-tracing/inner-function.ts', undefined],
  ])('%s: %s', (id, stage) => {
    expect([needs.has(id), needs.get(id)]).toEqual([true, stage])
  })

  test('most have one', () => expect(offered.length).toBeGreaterThan(needs.size / 2))
})

describe.each(offered)('%s', (id, example, stage) => {
  /** Where a line stands and how a refusal is worded are up to each design. */
  const gist = ({ output, error, leakReport }) => ({
    output: output.replace(/my-rc\.ts:\d+.*|(?<=RcError: ).*|(?<=handles )\d+(?=, writes)/g, ''),
    throws: Boolean(error),
    leaks: leakReport?.split('\n')[0],
  })

  test(`does on our file at ${stage} what the book shows`, async () => {
    expect(gist(await runOn(example, oursAt(stage)))).toEqual(gist(await runExample(id)))
  })

  test('does the same on two finished designs', async () => {
    const on = async (design) => {
      const run = gist(await runOn(example, design))
      // A collector may destroy a group in any order.
      return /adoption|tracing/.test(stage)
        ? { ...run, output: run.output.split('\n').sort() }
        : run
    }
    expect(await on(otherDesign)).toEqual(await on(finished))
  })
})

describe('the stepper', () => {
  const some =
    /(glue|life-of-a-header|three-tries|unwrap|only-weak|shared|new-cyclic|round-trip|write-later)\.ts$/
  const drawn = offered.filter(([id]) => some.test(id))

  function lastPicture({ trace }) {
    const parts = trace.steps.at(-1).parts.map((index) => trace.parts[index])
    const slots = parts.filter(({ part, place }) => part === 'slot' && place !== 'unnamed')
    return slots.map(({ label, token }) => `${label}: ${token}`).sort()
  }

  test.each(drawn)('tells of %s on another design no more than happens', async (id, { source }) => {
    const [ours, other] = [await play(source, finished), await play(source, otherDesign)]
    const told = ({ replay }) => stepsOf(replay).map(({ says }) => says)
    const claims = (run) =>
      told(run)
        .join(' ')
        .match(/raw pointer|without being dropped|no name now|is freed|is destroyed/g)
    expect(claims(other)).toEqual(claims(ours))
    expect(lastPicture(other.replay)).toEqual(expect.arrayContaining(lastPicture(ours.replay)))
  })

  test.each([
    ['12-adoption/examples/ring.ts', false],
    ['12-adoption/examples/forgotten.ts', true],
    ['13-tracing/examples/two-collections.ts', false],
    ['13-tracing/examples/zombie.ts', true],
  ])('shows %s freed with or without notes, and a zombie only if it is one', async (id, zombie) => {
    const [, { source }] = offered.find(([path]) => path.endsWith(id))
    const noNotes = finished.replace('  note,\n', '').concat('function note() {}')
    for (const text of [finished, noNotes, otherDesign]) {
      const { trace } = (await play(source, text)).replay
      const states = trace.steps.map(({ parts }) =>
        parts.map((at) => trace.parts[at]).flatMap((it) => (it.part === 'block' ? it.state : [])),
      )
      expect(states.flat().includes('zombie')).toBe(zombie)
      expect(new Set(states.at(-1))).toEqual(new Set(['freed']))
    }
  })

  test("marks the program's line and the reader's", async () => {
    const { replay } = await play(
      `import { MyRc } from '${OWN}'\nusing a = MyRc.new(1)\nusing b = a.clone()`,
      oursAt('build-weak'),
    )
    expect(replay.listings.map(({ role }) => role)).toEqual(['own', 'my-rc'])
    expect(stepsOf(replay)[1].marks).toEqual([
      'here: block.strong += 1',
      'calling: using b = a.clone()',
    ])
  })
})

describe("a failure in the reader's file", () => {
  const program = `import { MyRc } from '${OWN}'\n\nMyRc.new(1)`
  const fileWith = (body) => `export class MyRc {\n  static new() {\n    ${body}\n  }\n}`

  test.each([
    ['null.x', 'TypeError', 3],
    ['for (;;) {}', 'still running', undefined],
    ['for (const all = []; ; ) all.push(new Uint8Array(2 ** 24))', 'collection grew', undefined],
    ['let a = (1 +;', 'Your my-rc.ts cannot run. Syntax error', undefined],
  ])('%s names its line there', async (body, message, line) => {
    const { failure } = await play(program, fileWith(body), 100)
    expect(failure.message).toContain(message)
    expect([failure.line, failure.testLine]).toEqual([line, { file: 'my-rc.ts', line: 3 }])
  })

  test('with no file, the import is refused', async () => {
    const { failure } = await play(program)
    expect(failure).toMatchObject({ line: 1, message: expect.stringContaining('have not begun') })
  })

  test.each([
    [
      'MyRc.new(1).clone()',
      'no clone method in MyRc yet. The stage build-clone-and-drop brings it.',
    ],
    ['using a = MyRc.new(1)', 'The stage build-clone-and-drop brings it.'],
    ['MyWeak.new()', 'no MyWeak yet. The stage build-weak brings it.'],
    ['MyRc.tryUnwrap(MyRc.new(1))', 'no MyRc.tryUnwrap yet. The stage build-try-unwrap brings it.'],
    ['MyRc.new(1).dropAsync()', 'The stage build-async-drop brings it.'],
    ['MyRc.newAsync(1, () => {})', 'no MyRc.newAsync. Only the finished library has it.'],
  ])('%s is explained', async (body, message) => {
    const source = `import { MyRc, MyWeak } from '${OWN}'\n${body}`
    const { failure } = await play(source, oursAt('build-new'))
    expect(lackBehind(failure.message, source, all)?.message).toContain(message)
  })
})
