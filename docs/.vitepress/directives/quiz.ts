import { loadQuiz, type Question } from '../../../src/site/book/quiz.ts'
import { wrap } from '../code/html.ts'
import { codeBlock } from '../code/listing.ts'
import type { Page } from '../pages/page.ts'
import { wholeFile } from './code.ts'

export async function quiz(page: Page): Promise<string> {
  const questions = await loadQuiz(page.chapter)
  page.use('QuizQuestion.vue')
  return questions
    .map((question, index) => {
      const answer = question.options.findIndex(({ correct }) => correct)
      const props = `:number="${index + 1}" :options="${question.options.length}" :answer="${answer}"`
      return wrap('QuizQuestion', props, ...slots(page, question))
    })
    .join('\n\n')
}

function slots(page: Page, { prompt, predict, options }: Question): string[] {
  const code = predict ? page.embed(codeBlock(wholeFile(predict), { numbered: false })) : ''
  return [
    wrap('template', '#prompt', prompt, code),
    ...options.flatMap(({ text, explanation }, index) => [
      wrap('template', `#option-${index}`, text),
      wrap('template', `#explanation-${index}`, explanation),
    ]),
  ]
}
