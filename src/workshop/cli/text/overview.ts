// Where the learner stands.
import { listChapters, type Exercise } from '../../../catalogue/catalogue.ts'
import type { Standing } from '../session.ts'
import { renderMarkdown } from './markdown.ts'
import { colour, paragraphs } from '../../terminal/style.ts'

const BAR_WIDTH = 24

type Standings = { exercise: Exercise; status: Standing }[]

export function mark(status: Standing): string {
  if (status === 'passed') return colour.green('✓')
  return status === 'todo' ? colour.dim('·') : colour.red('✗')
}

export function progressBar(standings: Standings): string {
  const done = standings.filter(({ status }) => status === 'passed').length
  const filled = Math.floor((BAR_WIDTH * done) / Math.max(1, standings.length))
  const bar = colour.green('█'.repeat(filled)) + colour.dim('░'.repeat(BAR_WIDTH - filled))
  return `${bar} ${done} of ${standings.length} exercises done`
}

/** One row for each exercise, under a row for its chapter. */
export function listRows(standings: Standings): { text: string; exercise?: Exercise }[] {
  const width = Math.max(...standings.map(({ exercise }) => exercise.id.length))
  return listChapters().flatMap(({ folder, title }) => {
    const rows = standings
      .filter(({ exercise }) => exercise.chapter === folder)
      .map(({ exercise, status }) => {
        const kind = colour.dim(exercise.kind.padEnd(5))
        return {
          exercise,
          text: `  ${mark(status)} ${exercise.id.padEnd(width)}  ${kind}  ${status}`,
        }
      })
    const heading = `${colour.bold(title.replaceAll('`', ''))}  ${colour.dim(folder)}`
    return rows.length > 0 ? [{ text: heading }, ...rows] : []
  })
}

export function hintsText(hints: string[], { hints: all }: Exercise): string {
  const heading = (index: number): string => colour.yellow(`Hint ${index + 1} of ${all.length}`)
  return paragraphs(...hints.map((hint, index) => `${heading(index)}\n${renderMarkdown(hint)}`))
}
