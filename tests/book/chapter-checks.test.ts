import { expect, test } from 'vitest'
import { chapterChecks } from './chapter-checks.ts'
import {
  CHAPTER,
  exerciseFiles,
  exercisePage,
  faults,
  FOLDER,
  question,
  sampleChapter,
  writeBook,
} from '../../src/site/book/sample-book.fixture.ts'

async function problemsIn(files, folder = FOLDER) {
  const problems = []
  for (const { run, needs } of await chapterChecks(folder, writeBook(files))) {
    try {
      if (!needs) await run()
    } catch (error) {
      problems.push(error.message)
    }
  }
  return problems
}

test('a sound chapter passes', async () => {
  expect(await problemsIn(sampleChapter)).toEqual([])
})

test('the preface needs only an exercise', async () => {
  expect(await problemsIn(exerciseFiles('00-preface', 'a'), '00-preface')).toEqual([])
})

test.each([
  ['examples/helper.ts', `throw new Error('no')`, 'it throws'],
  ['examples/helper.ts', 'console.log(Math.random())', 'and then'],
  ['examples/spare.ts', '', `Nothing uses ${CHAPTER}/examples/spare.ts.`],
  ['index.md', '@rust rust/hello.rs\n```\n@example examples/hello.ts\n```', 'examples/hello.ts'],
  ['index.md', '@example examples/hello.ts', `Nothing uses ${CHAPTER}/rust/hello.rs.`],
  ['faults.ts', faults.replace('never dropped', 'on fire'), 'does not show "on fire"'],
  ['faults.ts', faults.replace('never dropped', 'done'), 'even without the edit'],
  ['faults.ts', faults.replace(`'rc.drop',`, `'gone',`), '"clones" edits does not occur'],
  ['faults.ts', faults.replace(`'rc.drop',`, `'rc',`), 'occurs more than once'],
  ['faults.ts', faults.replace('clones', 'twice'), 'two edits are called "twice"'],
  ['faults.ts', 'export const fault = []', 'it must export `faults`'],
  ['playbook.md', undefined, `There is no file ${CHAPTER}/playbook.md.`],
  ['playbook.md', '@fault forgets', 'lacks "@fault twice"'],
  ['playbook.md', '@fault forgets\n@fault twice\n@fault clones', '"clones", which is not a fault'],
  ['my-rc.ts', `${sampleChapter[`${CHAPTER}/my-rc.ts`]}// New.\n`, 'a.ts is stale. Run: npm'],
  ['exercises/c.md', undefined, 'too few exercises: 2'],
  ['exercises/c.md', undefined, 'c.test.ts has no page'],
  ['exercises/c.md', exercisePage('', 2), 'c.md has too few hints: 2'],
  ['exercises/c.md', 'No front matter', 'c.md: it must start with front matter'],
  ['quiz.md', undefined, `There is no file ${CHAPTER}/quiz.md.`],
  ['quiz.md', question, 'too few questions: 1'],
  ['rust/hello.out', undefined, 'has no recorded output'],
  ['rust/gone.out', '', 'gone.out has no program'],
])('a change to %s fails a check (case %#)', async (file, text, problem) => {
  const problems = await problemsIn({ ...sampleChapter, [`${CHAPTER}/${file}`]: text })
  expect(problems).toContainEqual(expect.stringContaining(problem))
})

test.each([
  `solutions/${FOLDER}/b.ts`,
  `exercises/${FOLDER}/b.ts`,
  `exercises/${FOLDER}/b.test.ts`,
])('an exercise cannot do without %s', async (file) => {
  const problems = await problemsIn({ ...sampleChapter, [file]: undefined })
  expect(problems).toEqual([`The exercise b lacks ${file}.`])
})

test('a playbook of one entry is too short', async () => {
  const problems = await problemsIn({
    ...sampleChapter,
    [`${CHAPTER}/faults.ts`]: faults.replace(/.*'twice'.*/, ''),
    [`${CHAPTER}/playbook.md`]: '@fault forgets',
  })
  expect(problems).toEqual([expect.stringContaining('too few @fault entries: 1')])
})
