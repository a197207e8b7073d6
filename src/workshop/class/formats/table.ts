import stringWidth from 'string-width'
import { colour, indent, paragraphs } from '../../terminal/style.ts'
import { chapterNumber } from '../chapters.ts'
import { hardestExercises, hardestTests } from '../hardest.ts'
import { firstLine, oneLine } from '../plain-text.ts'
import type { Learner, Result } from '../results.ts'

const TOP = 8
const MAX_REASON_CHARS = 160

const marks = {
  passed: colour.green('✓'),
  failed: colour.red('✗'),
  error: colour.yellow('E'),
  timeout: colour.yellow('T'),
  missing: colour.dim('-'),
  'still the starter': colour.dim('·'),
}

export function asTable(learners: Learner[]): string {
  const legend = Object.entries(marks).map(([meaning, mark]) => `${mark} ${meaning}`)
  const text = paragraphs(
    grid(learners),
    `Each mark is an exercise, under its chapter's number.\n${legend.join('   ')}`,
    section(
      'Exercises failed most',
      ['Exercise', 'Failing', 'Passed', 'Not begun'],
      hardestExercises(learners)
        .slice(0, TOP)
        .map(({ id, failing, passed, notBegun }) => [id, failing, passed, notBegun]),
    ),
    section(
      'Tests failed most',
      ['Exercise', 'Failing', 'Test'],
      hardestTests(learners)
        .slice(0, TOP)
        .map(({ id, failing, name }) => [id, failing, oneLine(name)]),
    ),
    section(
      'Could not be tested to the end',
      ['Learner', 'Exercise', 'Status', 'Reason'],
      learners.flatMap(troubles),
    ),
  )
  return `${text}\n`
}

function grid(learners: Learner[]): string {
  const chapters = [...new Set(learners[0]?.results.map(chapterNumber))]
  const rows = learners.map(({ name, results }) => [
    oneLine(name),
    `${results.filter(({ status }) => status === 'passed').length}/${results.length}`,
    ...chapters.map((number) =>
      results
        .filter((it) => chapterNumber(it) === number)
        .map(markOf)
        .join(''),
    ),
  ])
  // Single spaces keep the whole book within 80 columns.
  return columns(['Learner', 'Passed', ...chapters.map(String)], rows, ' ')
}

function markOf({ status, attempted }: Result): string {
  return marks[status === 'failed' && !attempted ? 'still the starter' : status]
}

/** Missing files share a row for each reason, or one absent learner would fill the screen. */
function troubles({ name, results }: Learner): string[][] {
  const row = (what: string, { status, reason = '' }: Result): string[] => {
    const text = [...firstLine(reason)]
    const cut = text.length > MAX_REASON_CHARS ? '…' : ''
    return [oneLine(name), what, status, text.slice(0, MAX_REASON_CHARS).join('') + cut]
  }
  const missing = results.filter(({ status }) => status === 'missing')
  return results.flatMap((result) => {
    if (result.status === 'passed' || result.status === 'failed') return []
    const alike = missing.filter(({ reason }) => reason === result.reason)
    if (alike.length < 2) return [row(result.id, result)]
    return alike[0] === result ? [row(`${result.id} and ${alike.length - 1} more`, result)] : []
  })
}

type Row = (string | number)[]

function section(title: string, head: string[], rows: Row[]): string | false {
  return rows.length > 0 && `${colour.bold(title)}\n${indent(columns(head, rows, '  '))}`
}

/** Pads by the width on screen, which for accents and Chinese names is not the length. */
function columns(head: string[], rows: Row[], gap: string): string {
  const all = [head.map((title) => colour.dim(title)), ...rows]
  const widths = head.map((_, i) => Math.max(...all.map((row) => stringWidth(String(row[i])))))
  const padded = (cell: string | number, i: number): string => {
    const room = ' '.repeat(widths[i]! - stringWidth(String(cell)))
    return typeof cell === 'number' ? room + cell : cell + room
  }
  return all.map((row) => row.map(padded).join(gap).trimEnd()).join('\n')
}
