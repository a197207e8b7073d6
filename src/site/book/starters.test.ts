import { expect, test } from 'vitest'
import { exercisesOf } from '../../catalogue/catalogue.ts'
import { CHAPTER, exercisePage, FOLDER, sampleChapter, writeBook } from './sample-book.fixture.ts'
import { generateStarter } from './starters.ts'

const solution = `export class Stack extends Array<number> {
  constructor() {
    super()
    this.push(0)
  }

  // #region top
  /** The newest item. */
  get top(): number | undefined {
    // A giveaway.
    return this.at(-1)
  }
  // #endregion

  [Symbol.dispose](): void {
    this.length = 0
  }
}

export const twice = (n: number): number => n * 2

export function kept(): number {
  return 1
}
`

function starterOf(settings) {
  const root = writeBook({
    ...sampleChapter,
    [`${CHAPTER}/exercises/a.md`]: exercisePage(settings),
    [`solutions/${FOLDER}/a.ts`]: solution,
  })
  return generateStarter(
    exercisesOf(FOLDER, root).find(({ id }) => id === 'a'),
    root,
  )
}

test('the named bodies are cut out, and the rest stays', async () => {
  const cut = `cut: [Stack.constructor, Stack.top, 'Stack.[Symbol.dispose]', twice]`
  expect(await starterOf(cut)).toBe(`// Close it
// Write Stack.constructor, Stack.top, Stack[Symbol.dispose] and twice, marked below.

export class Stack extends Array<number> {
  constructor() {
    super()
    // TODO
    throw new Error('TODO: write Stack.constructor')
  }

  /** The newest item. */
  get top(): number | undefined {
    // TODO
    throw new Error('TODO: write Stack.top')
  }

  [Symbol.dispose](): void {
    // TODO
    throw new Error('TODO: write Stack[Symbol.dispose]')
  }
}

export const twice = (n: number): number => {
  // TODO
  throw new Error('TODO: write twice')
}

export function kept(): number {
  return 1
}
`)
})

test('a withheld body is gone too, but is not marked as one to write', async () => {
  const starter = await starterOf('cut: [kept]\nwithhold: [Stack.top]')
  expect(starter).toContain('// Write kept, marked below.')
  expect(starter).toContain(`  get top(): number | undefined {
    throw new Error('This is left for a later exercise.')
  }`)
})

test('a body that the tests need gives way to its stand-in', async () => {
  const starter = await starterOf('cut: [kept]\nstandIn: { Stack.top: return 0 }')
  expect(starter).toContain(`  get top(): number | undefined {
    // This will do until a later exercise.
    return 0
  }`)
  await expect(async () => starterOf('standIn: [Stack.top]')).rejects.toThrow(
    '`standIn` must give a statement for each name',
  )
})

test('names that do not fit on the line are counted', async () => {
  const cut = `cut: [Stack.constructor, Stack.top, 'Stack.[Symbol.dispose]', twice, kept]`
  expect(await starterOf(cut)).toContain('// Write the 5 bodies marked TODO below.')
})

test.each([
  ['cut: [Stack]', /a\.md: there is no body "Stack" to cut. The solution has: Stack.constructor/],
  ['fault: gone', /no fault "gone" in .*faults.ts. It has: forgets, twice, clones/],
  ['fault: twice', `edits ${CHAPTER}/my-rc.ts, but the solution is solutions/${FOLDER}/a.ts`],
])('%s is refused', async (settings, problem) => {
  await expect(starterOf(settings)).rejects.toThrow(problem)
})
