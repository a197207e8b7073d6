import { expect, test } from 'vitest'
import { loadQuiz } from './quiz.ts'
import { CHAPTER, FOLDER, question, sampleChapter, writeBook } from './sample-book.fixture.ts'

const quizOf = (text) =>
  loadQuiz(FOLDER, writeBook({ ...sampleChapter, [`${CHAPTER}/quiz.md`]: text }))

test('questions keep their markdown, and a fence hides what looks like structure', async () => {
  const fence = '```md\n## Heading\n- [x] Item\n```'
  const options = '- [x] One that\n  wraps\n\n  First.\n\n  Second.\n- [ ] Two\n\n  No.\n'
  expect(await quizOf(`# Quiz\n\n## Which?\n\n${fence}\n\n${options}\n${question}`)).toEqual([
    {
      prompt: `Which?\n\n${fence}`,
      options: [
        { text: 'One that\nwraps', correct: true, explanation: 'First.\n\nSecond.' },
        { text: 'Two', correct: false, explanation: 'No.' },
      ],
    },
    {
      prompt: 'What does this print?',
      predict: `${CHAPTER}/examples/close.ts`,
      options: [
        { text: '`done` `closed`', correct: false, explanation: 'Too late.' },
        { text: '`closed` `done`', correct: true, explanation: 'In time.' },
      ],
    },
  ])
})

test.each([
  ['## What', '### What', 'each question starts with "## "'],
  ['[x]', '[ ]', 'question 1: exactly one option must be marked [x], not 0'],
  ['[ ]', '[x]', 'not 2'],
  [/- \[ \][^-]*/, '', 'at least two options'],
  ['  Too late.', '', 'needs an explanation'],
  ['  Too late.', 'Too late.', 'indent "Too late."'],
  ['`done` `closed`', '`closed` `done`', 'two options say'],
  ['`done` `closed`', '`closed`, then `` done ``', 'is marked wrong, but it is the output'],
  ['`closed` `done`', '`closed`', 'but the program prints:\nclosed\ndone'],
  ['close.ts', 'gone.ts', `There is no file ${CHAPTER}/examples/gone.ts`],
  [' examples/close.ts', '', 'one @predict, with one file'],
])('with %j changed to %j, the quiz is refused', async (from, to, problem) => {
  await expect(quizOf(question.replace(from, to))).rejects.toThrow(problem)
})
