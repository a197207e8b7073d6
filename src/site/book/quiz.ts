import { posix } from 'node:path'
import { type MarkdownLine, markdownLines } from '../../catalogue/markdown-lines.ts'
import { packageRoot } from '../../catalogue/package-root.ts'
import { readText, within } from '../../catalogue/files.ts'
import { parseDirective } from './directive.ts'
import { checkedRun } from './run-example.ts'

/** The texts are markdown. */
export interface Question {
  /** The heading's text as a first paragraph, and whatever stands between it and the options. */
  prompt: string
  /** The program whose output is asked for, from the project's root. */
  predict?: string
  options: Option[]
}

export interface Option {
  text: string
  correct: boolean
  explanation: string
}

const OPTION = /^- \[([ x])\] /

/** The chapter's quiz. Throws if a question is malformed or a prediction is untrue. */
export async function loadQuiz(folder: string, root = packageRoot): Promise<Question[]> {
  const path = `chapters/${folder}/quiz.md`
  const [, ...sections] = splitAt(/^## /, markdownLines(readText(path, root)))
  if (sections.length === 0) throw new Error(`${path}: each question starts with "## ".`)

  const questions: Question[] = []
  for (const [index, lines] of sections.entries()) {
    await within(`${path}, question ${index + 1}`, async () => {
      const question = parseQuestion(lines, folder)
      if (question.predict) {
        checkPrediction(question.options, (await checkedRun(question.predict, root)).output)
      }
      questions.push(question)
    })
  }
  return questions
}

function parseQuestion(lines: MarkdownLine[], folder: string): Question {
  const [[heading, ...body] = [], ...items] = splitAt(OPTION, lines)
  const options = items.map(parseOption)
  if (options.length < 2) throw new Error('it needs at least two options, as "- [ ] text".')
  const right = options.filter(({ correct }) => correct).length
  if (right !== 1) throw new Error(`exactly one option must be marked [x], not ${right}.`)
  const twin = options.find((one) => one !== options.find(({ text }) => text === one.text))
  if (twin) throw new Error(`two options say "${twin.text}".`)

  const directives = body.filter(
    (line) => !line.fenced && parseDirective(line.text)?.name === 'predict',
  )
  const rest = textOf(body.filter((line) => !directives.includes(line)))
  const prompt = `${heading!.text.slice('## '.length).trim()}\n\n${rest}`.trim()
  if (directives.length === 0) return { prompt, options }

  const [file, ...extra] = parseDirective(textOf(directives))?.args ?? []
  if (!file || extra.length > 0) throw new Error('a question takes one @predict, with one file.')
  return { prompt, predict: posix.join('chapters', folder, file), options }
}

function parseOption(lines: MarkdownLine[]): Option {
  const stray = lines.slice(1).find(({ text }) => /^ ?\S/.test(text))
  if (stray) throw new Error(`indent "${stray.text}" by two spaces, under its option.`)

  const whole = textOf(lines).replace(OPTION, '').replace(/^ {2}/gm, '')
  const [, text = whole, explanation] = /^([^]*?)\n\s*\n([^]+)$/.exec(whole) ?? []
  if (!explanation) throw new Error(`"${text}" needs an explanation, after a blank line.`)
  return { text, correct: OPTION.exec(lines[0]!.text)?.[1] === 'x', explanation }
}

/** Only what the program prints is asked for: an error or a leak report is not part of it. */
function checkPrediction(options: Option[], output: string): void {
  for (const { text, correct } of options) {
    const matches = codeSpans(text).join('\n') === output
    if (correct && !matches) {
      throw new Error(`the option marked [x] is "${text}", but the program prints:\n${output}`)
    }
    if (!correct && matches) throw new Error(`"${text}" is marked wrong, but it is the output.`)
  }
}

function codeSpans(markdown: string): string[] {
  const spans = markdown.replaceAll('\n', ' ').matchAll(/(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/g)
  return [...spans].map((span) => span[2]!.replace(/^ (.*) $/, '$1'))
}

/** The lines before the first match, then one group for each match. */
function splitAt(start: RegExp, lines: MarkdownLine[]): MarkdownLine[][] {
  const groups: MarkdownLine[][] = [[]]
  for (const line of lines) {
    if (!line.fenced && start.test(line.text)) groups.push([])
    groups.at(-1)!.push(line)
  }
  return groups
}

function textOf(lines: MarkdownLine[]): string {
  return lines
    .map(({ text }) => text)
    .join('\n')
    .trim()
}
