import { describe, expect, test } from 'vitest'
import { readText } from '../../../catalogue/files.ts'
import { MOST_STEPS } from '../../stepper/draw.ts'
import { defaultLimits } from '../../../runner/engine/limits.ts'
import { host } from '../../../runner/web/libraries.ts'
import { prepareReplay } from './prepare-replay.ts'
import { stepsOf } from './replays.helper.ts'
import { MOST } from './room.ts'
import { replayTest } from './test-replay.ts'

const LEAK_CHECK = 'chapters/leak-check.helper.ts'
const snapshot = readText('chapters/02-clone-and-drop/my-rc.ts')

function broken(right, wrong) {
  expect(snapshot).toContain(right)
  return snapshot.replace(right, wrong)
}

/** Replays the second of three tests. The other two would leave their mark if they ran. */
async function replay(answer, body, { limits = defaultLimits, only = 1 } = {}) {
  const tests = `
import { MyRc } from 'reinventing-rc'
import { beforeEach, describe, expect, test } from 'vitest'
import { underCheckedHeap } from './${LEAK_CHECK}'
import * as yours from './answer.ts'
const heap = underCheckedHeap()
function expectCount(rc, count) {
  expect(yours.MyRc.strongCount(rc)).toBe(count)
}
test('before', () => MyRc.new('before'))
describe('a group', () => {
  let shared
  beforeEach(() => void (shared = []))
  test('replayed', async () => {
${body}
  })
})
test('after', () => MyRc.new('after'))`
  const modules = { 'answer.ts': '', 'answer.test.ts': '', [LEAK_CHECK]: '' }
  const job = prepareReplay(
    {
      answerPath: 'answer.ts',
      testPath: 'answer.test.ts',
      modules,
      neededExports: [],
      toWrite: [],
      limits,
      only,
    },
    answer,
    (path) => (path === LEAK_CHECK ? readText(path) : tests),
  )
  let found
  const globals = { console: { log: (text) => run.print(`${text}\n`) } }
  const run = replayTest(job, { host, globals, emit() {} }, (it) => (found = it))
  await run.start()
  return found && { ...found, steps: stepsOf(found) }
}

describe("an implementation's replay", () => {
  test("marks the test's line and the line that did the work, and shows one test", async () => {
    const { steps, listings, ending, trace } = await replay(
      snapshot,
      `const a = yours.MyRc.new('file')
      const b = a.clone()
      a.drop()
      b.drop()`,
    )
    expect(steps.slice(1, 3)).toEqual([
      {
        says: 'b is a new strong handle to the block: strong 1 → 2.',
        marks: ['here: block.strong += 1', 'calling: const b = a.clone()'],
      },
      {
        says: 'a is dropped: strong 2 → 1.',
        marks: ['here: block.strong -= 1', 'calling: a.drop()'],
      },
    ])
    expect([ending, steps.at(-1).says]).toEqual([
      'success',
      expect.stringMatching(/^The test passes/),
    ])
    expect(listings.map(({ role }) => role)).toEqual(['test', 'own'])
    expect(JSON.stringify([trace, listings[0]])).not.toMatch(/'(before|after)'/)
  })

  test('ends at the trap, without the clean-up that follows it', async () => {
    const { steps, ending } = await replay(
      broken('block.strong += 1', ''),
      `using other = yours.MyRc.new('other')
      const a = yours.MyRc.new('file')
      const b = a.clone()
      a.drop()
      b.value`,
    )
    expect(ending).toBe('trap')
    expect(steps.at(-1)).toMatchObject({
      marks: [expect.stringMatching(/^here: return this.#live\(\).value/), 'calling: b.value'],
      report: expect.stringMatching(/^use after free/),
    })
  })

  test('ends at a failed assertion, with the helper and the line that last ran', async () => {
    const { steps, ending, listings } = await replay(
      broken('block.strong += 1', 'block.strong += 2'),
      `using a = yours.MyRc.new('file')
      using b = a.clone()
      expectCount(a, 2)`,
    )
    expect(ending).toBe('failure')
    expect(steps.map(({ says }) => says).join(), 'the clean-up is left out').not.toContain(
      'dropped',
    )
    expect(steps.at(-1)).toMatchObject({
      says: 'The test fails: expected 3 to be 2.',
      marks: [
        'here: expect(yours.MyRc.strongCount(rc)).toBe(count)',
        'calling: expectCount(a, 2)',
        'returned: return rc.#live().strong',
      ],
    })
    expect(listings.map(({ role }) => role)).toEqual(['test', 'helper', 'own'])
  })

  test('an error that the test expects does not end it', async () => {
    const { steps } = await replay(
      snapshot,
      `const a = yours.MyRc.new('file', () => { throw new Error('expected') })
      expect(() => a.drop()).toThrow('expected')
      await null
      using b = yours.MyRc.new('later')
      expect(() => a.drop()).toThrow('other words')`,
    )
    expect(steps.at(-2).says).toContain('with b as its first handle')
    expect(steps.at(-1).marks[0]).toBe("here: expect(() => a.drop()).toThrow('other words')")
  })
})

describe('the replay of code that uses handles', () => {
  const forgets = `export function peek(rc) {
    const extra = rc.clone()
    return extra.value
  }`

  test("draws the code's variables, and ends at the leak that a hook finds", async () => {
    const { steps, ending, listings } = await replay(
      forgets,
      'using a = MyRc.new(1)\nyours.peek(a)',
    )
    expect(steps.map(({ says }) => says)).toContain(
      'extra goes out of scope without being dropped.',
    )
    expect([ending, steps.at(-1).says]).toEqual([
      'leak',
      'The test ends with 1 block leaked: a handle was never dropped.',
    ])
    expect(steps.at(-1).marks).toEqual(['reported: const extra = rc.clone()'])
    expect(listings.map(({ role }) => role)).toEqual(['test', 'own'])
  })

  test('a handle in a private field has a name, and is not said to be lost', async () => {
    const { steps } = await replay(
      `export class Shelf {
        #kept = []
        keep(rc) { const copy = rc.clone(); this.#kept.push(copy) }
        clear() { for (const rc of this.#kept) rc.drop() }
      }`,
      'using a = MyRc.new(1)\nconst shelf = new yours.Shelf()\nshelf.keep(a)\nshelf.clear()',
    )
    const told = steps.map(({ says }) => says).join('\n')
    expect(told).toMatch(/shelf.#kept\[0\].* is dropped: strong 2 → 1/)
    expect(told).not.toContain('out of scope')
  })

  test('a cycle through private fields is drawn as arrows from those fields', async () => {
    const { trace } = await replay(
      'export class Link {\n #next\n point(rc) { this.#next = rc } }',
      'using a = MyRc.new(new yours.Link())\na.value.point(a.clone())',
    )
    const slots = trace.steps
      .at(-1)
      .parts.map((index) => trace.parts[index])
      .filter(({ part }) => part === 'slot')
    expect(slots).toMatchObject([{ place: 'field', label: '#next', token: 'strong' }])
  })

  test('a variable that the tests share is drawn, under one name', async () => {
    const { steps } = await replay(
      'export function add(list, rc) { list.push(rc.clone()) }',
      'using rc = MyRc.new(1)\nyours.add(shared, rc)\nshared[0].drop()',
    )
    expect(steps.slice(1, 4).map(({ says }) => says)).toEqual([
      'add is handed rc. No count changes.',
      'shared[0] is a new strong handle to the block: strong 1 → 2.',
      'shared[0] is dropped: strong 2 → 1.',
    ])
  })

  test('a leak that the test itself looks for marks that line', async () => {
    const { steps } = await replay(forgets, 'MyRc.new(1)\nheap().assertNoLeaks()')
    expect(steps.at(-1).marks).toEqual(['here: heap().assertNoLeaks()'])
  })

  test('with nothing on the heap, there is one step and a note', async () => {
    const { steps, notes } = await replay(
      "export const f = () => { throw new Error('TODO') }",
      'yours.f()',
    )
    expect(steps).toEqual([
      {
        says: 'The test fails: TODO.',
        marks: ["here: export const f = () => { throw new Error('TODO') }", 'calling: yours.f()'],
      },
    ])
    expect(notes).toEqual([expect.stringContaining('nothing to draw')])
  })
})

describe('bounds', () => {
  test.each([
    [`${MOST.blocks} blocks`, 'MyRc.new(i).drop()'],
    [`${MOST.handles} handles`, 'kept.push(a.clone())'],
    ['too much on the heap', 'a.clone().drop()'],
    ['too deeply', 'if (i === 0) (function f(n) { if (n > 0) f(n - 1) })(1000)'],
    ['prints too much', 'console.log(i)'],
    ['too many statements', 'for (let j = 0; j < 9; j++) kept.length = 0'],
  ])('past "%s" the drawing stops, and the last step still has the failure', async (note, lap) => {
    const { steps, notes } = await replay(
      'export {}',
      `const a = MyRc.new('a'), kept = []
      for (let i = 0; i < 800; i++) ${lap}
      expect(1).toBe(2)`,
    )
    expect(notes[0]).toContain(note)
    expect(steps.length).toBeLessThanOrEqual(MOST_STEPS)
    expect(steps.at(-1)).toMatchObject({
      says: 'The run goes on beyond this drawing. The test fails: expected 1 to be 2.',
      marks: ['here: expect(1).toBe(2)'],
    })
  })

  test('of too many steps, those that lead to the end are kept', async () => {
    const { steps, notes, ending } = await replay(
      'export {}',
      `const a = MyRc.new('a')\nfor (let i = 0; i < ${MOST_STEPS / 2}; i++) a.clone().drop()`,
    )
    expect([ending, steps.length]).toEqual(['leak', MOST_STEPS])
    expect(notes).toEqual([`Of ${MOST_STEPS + 3} steps, these are the last ${MOST_STEPS}.`])
  })

  test('a run that meets a limit ends there', async () => {
    const { steps, ending } = await replay(
      "export function shout() {\n  console.log('too much')\n}",
      'using a = MyRc.new(1)\nyours.shout()',
      { limits: { ...defaultLimits, outputChars: 3 } },
    )
    expect(ending).toBe('stopped')
    expect(steps.at(-1).marks).toEqual(["here: console.log('too much')", 'calling: yours.shout()'])
  })

  test('a test that never starts has no replay', async () => {
    expect(await replay('export {}', '', { only: 3 })).toBeUndefined()
    expect(await replay('throw 1', '')).toBeUndefined()
  })
})
