import { expect, test } from 'vitest'
import { checkedHeap } from '../../../heap/index.ts'
import { describeFailure } from '../../../runner/engine/failure.ts'
import { createLoader } from '../../../runner/engine/modules.ts'
import { host } from '../../../runner/web/libraries.ts'
import { prepareProgram } from './prepare-replay.ts'
import { ProgramReplay } from './program-replay.ts'
import { stepsOf } from './replays.helper.ts'
import { MOST } from './room.ts'

const PATH = 'program.ts'

async function replay(body) {
  const { code, source } = prepareProgram(
    PATH,
    `import { MyRc } from 'reinventing-rc'\nimport * as heap from 'reinventing-rc/heap'\n${body}`,
  )
  const program = new ProgramReplay(source)
  const globals = { ...program.globals, console: { log: (text) => program.print(`${text}\n`) } }
  using _heap = checkedHeap()
  const failure = await createLoader({ compiled: () => code, host, globals })
    .run(PATH)
    .then(
      () => undefined,
      (error) => describeFailure(error, { answerPath: PATH, modules: {} }),
    )
  const found = program.finish({ failure })
  return { ...found, steps: stepsOf(found) }
}

test('a program is drawn with its output, down to the drops at its end', async () => {
  const { steps, ending, trace, notes } = await replay(
    'using a = MyRc.new(1)\nconsole.log(a.value)',
  )
  expect([ending, trace.output, notes]).toEqual(['success', ['1'], []])
  expect(steps.slice(1, 3)).toEqual([
    { says: 'Prints 1.', marks: ['here: console.log(a.value)'] },
    {
      says: 'The program ends, so a is dropped: strong 1 → 0.',
      marks: ['here: using a = MyRc.new(1)'],
    },
  ])
})

test("an error's way out is drawn, and the last step goes back to its line", async () => {
  const { steps, ending } = await replay("using a = MyRc.new(1)\nthrow new Error('no')")
  expect(ending).toBe('failure')
  expect(steps.at(-2).says).toContain('is freed')
  expect(steps.at(-1)).toEqual({
    says: 'The program ends with an error: no.',
    marks: ["here: throw new Error('no')"],
  })
})

test('a trap that ends the program is told once', async () => {
  const { steps, ending } = await replay('const block = heap.allocate(1)\nheap.free(block)')
  expect(ending).toBe('trap')
  expect(steps.filter(({ report }) => report)).toEqual([steps.at(-1)])
  expect(steps.at(-1).marks).toEqual(['here: heap.free(block)'])
})

test('a leak is reported even when the drawing stops short of it', async () => {
  const short = await replay('MyRc.new(1)')
  const long = await replay(`for (let i = 0; i <= ${MOST.blocks}; i++) MyRc.new(i)`)
  expect([short.ending, long.ending]).toEqual(['leak', 'leak'])
  expect(short.steps.at(-1).report).toMatch(/^1 block leaked/)
  expect(long.steps.at(-1).report).toMatch(new RegExp(`^${MOST.blocks + 1} blocks leaked`))
})

test("the blocks of a program's own heap are drawn, as in the book", async () => {
  const { steps, ending } = await replay('using own = heap.checkedHeap()\nMyRc.new(1)')
  expect(steps[0].says).toContain('is allocated')
  expect(ending).toBe('leak')
})

test.each(['', '// only a comment', 'const a = 1'])('%j still has a step', async (text) => {
  const { source } = prepareProgram(PATH, text)
  expect(stepsOf(new ProgramReplay(source).finish())).toEqual([
    { says: 'The program ends.', marks: [] },
  ])
})
