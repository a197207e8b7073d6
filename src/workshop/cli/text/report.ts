// A verdict in words.
import { readText } from '../../../catalogue/files.ts'
import { arrange } from '../../../runner/report/arrange.ts'
import type { Failure, Verdict } from '../../../runner/verdict.ts'
import { testContext, testLabel } from '../../../runner/report/code-frame.ts'
import { counted, summary } from '../../../runner/report/wording.ts'
import type { Attempt, Session } from '../session.ts'
import { codeFrame, type Frame } from './code-frame.ts'
import { asText, colour, indent, pageWidth, paragraphs, wrap } from '../../terminal/style.ts'

/** How much to show around a failure. Its message is always shown in full. */
export interface Density {
  typeErrors: number
  outputLines: number
  /** Around the learner's line. */
  context: Frame['context']
}

export const ROOMY: Density = { typeErrors: 3, outputLines: 12, context: [2, 1] }
export const TIGHT: Density = { typeErrors: 1, outputLines: 4, context: [2, 1] }
export const TIGHTEST: Density = { typeErrors: 1, outputLines: 4, context: [0, 0] }

/** The summary, and a mark for each of the exercise's own tests. */
export function scoreLine(verdict: Verdict): string {
  const marks = { passed: colour.green('✓'), failed: colour.red('✗'), 'not-run': colour.dim('·') }
  const paint = verdict.status === 'passed' ? colour.green : colour.red
  const words = summary(verdict).replace(/^./, (first) => first.toUpperCase())
  const row = verdict.tests
    .filter(({ from }) => !from)
    .map(({ status }) => marks[status])
    .join('')
  return wrap(`${colour.bold(paint(words))}  ${row}`.trimEnd())
}

/** The first failure in full, then what stopped the run, then the type errors. */
export function details(attempt: Attempt, session: Session, density = ROOMY): string {
  const { typeErrors, outputLines } = density
  const { leading, problem } = arrange(attempt.verdict)
  const title = (name: string): string => colour.bold(`${colour.red('✗')} ${wrap(asText(name))}`)
  const explain = (failure: Failure, printed: string): string =>
    indent(
      paragraphs(
        describe(failure, attempt, session, density),
        outputSection(isQuoted(printed, failure) ? '' : printed, outputLines),
      ),
    )

  return paragraphs(
    ...leading.map(
      ({ name, from, failure, output }) =>
        failure &&
        paragraphs(title(from ? `${name} (from ${from})` : name), explain(failure, output)),
    ),
    problem && explain(problem, ''),
    attempt.verdict.status === 'missing' &&
      indent(
        `To get the starter again: ${session.invocation.command} reset ${attempt.exercise.id}`,
      ),
    indent(outputSection(attempt.verdict.output, outputLines, 'Printed while loading')),
    typeErrorSection(attempt, session, typeErrors),
  )
}

/** A failure's message, with the lines that it points at. */
export function describe(
  failure: Failure,
  { exercise, source }: Pick<Attempt, 'exercise' | 'source'>,
  session: Session,
  { context } = ROOMY,
): string {
  const { message, diff, line, column, testLine } = failure
  const label = session.shownPathOf(exercise)
  return paragraphs(
    asText(message).replace(/^\S.*/gm, (text) => wrap(text, pageWidth() - 2)),
    diff && asText(diff).replace(/^-.*/gm, colour.green).replace(/^\+.*/gm, colour.red),
    line !== undefined && source && codeFrame({ label, source, line, column, context }),
    testLine && testFrame(testLine.file, testLine.line, line === undefined),
  )
}

/** The tests are not in the workspace, so a failed assertion comes with the lines before it. */
function testFrame(file: string, line: number, fromItsStart: boolean): string {
  const source = readText(file)
  const context = testContext(source, line, fromItsStart)
  return codeFrame({ label: testLabel(file), source, line, context })
}

/** A disagreement with Rust prints its program for the replay, and has it in its message too. */
function isQuoted(printed: string, { message }: Failure): boolean {
  const lines = printed.trimEnd().split('\n')
  return lines.length > 1 && message.replace(/^ +/gm, '').includes(lines.join('\n'))
}

function outputSection(output: string, most: number, heading = 'Printed'): string {
  if (output === '') return ''
  const lines = asText(output).trimEnd().split('\n')
  const shown = lines.slice(0, most).map((line) => `${colour.dim('│')} ${line}`)
  if (lines.length > shown.length) shown.push(colour.dim('│ …'))
  return [colour.dim(heading), ...shown].join('\n')
}

function typeErrorSection(
  { exercise, typeErrors }: Attempt,
  session: Session,
  most: number,
): string {
  if (typeErrors.length === 0) return ''
  const rows = typeErrors.slice(0, most).map(({ line, column, message }) => {
    const place = colour.dim(`${session.shownPathOf(exercise)}:${line}:${column}`)
    return `${place}\n${indent(asText(message).replace(/^.+/gm, (it) => wrap(it, pageWidth() - 4)))}`
  })
  const others = [...new Set(typeErrors.slice(most).map(({ line }) => line))]
  if (others.length > 0) {
    const lines = [...others.slice(0, 8), ...(others.length > 8 ? ['…'] : [])].join(', ')
    const more = typeErrors.length - rows.length
    rows.push(colour.dim(`and ${more} more, on ${others.length === 1 ? 'line' : 'lines'} ${lines}`))
  }
  const heading = colour.yellow(counted(typeErrors.length, 'type error'))
  return `${heading} ${colour.dim('(only the tests decide the verdict)')}\n${indent(rows.join('\n'))}`
}
