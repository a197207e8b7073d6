// What `watch` shows. The end of a screen is what stays in view, so what matters most comes last.
import { solutionSource, solutionSourcePath, type Exercise } from '../../catalogue.ts'
import type { Attempt, Session } from '../session.ts'
import { renderMarkdown } from '../text/markdown.ts'
import { hintsText, listRows, progressBar } from '../text/overview.ts'
import { details, scoreLine } from '../text/report.ts'
import { colour, indent, pageWidth, paragraphs, wrap } from '../text/style.ts'

export interface WatchState {
  exercise: Exercise
  /** The last verdict on this exercise. It stays in view while the next is on its way. */
  attempt?: Attempt
  checking: boolean
  /** What the learner has asked to see below the verdict. */
  extra?: { hints: string[] } | 'task' | 'solution'
  /** While the list is open, the exercise under its cursor. */
  cursor?: Exercise
}

export function exerciseScreen(state: WatchState, session: Session, notices: string[]): string {
  const { exercise, attempt, checking, extra } = state
  const standings = session.standings()
  const passed = attempt?.verdict.status === 'passed'
  const allDone = standings.every(({ status }) => status === 'passed')
  const cheer = allDone
    ? 'That is every exercise done. Press s to compare with our solution.'
    : 'Press n for the next exercise, or s to compare with our solution.'

  const keys = keyLine({
    ...(passed ? { s: 'solution' } : { h: 'hint' }),
    t: 'task',
    n: 'next',
    p: 'previous',
    l: 'list',
    r: 'rerun',
    q: 'quit',
  })
  const activity = checking ? colour.yellow('  checking…') : ''
  const file = `Edit ${colour.bold(session.shownPathOf(exercise))}${activity}`

  return paragraphs(
    extra !== 'task' && taskText(exercise),
    extra !== 'task' && colour.dim('─'.repeat(pageWidth())),
    attempt && paragraphs(scoreLine(attempt.verdict), details(attempt, session)),
    passed && !extra && wrap(cheer),
    extra === 'task' && taskText(exercise),
    extra === 'solution' && solutionText(exercise),
    typeof extra === 'object' && hintsText(extra.hints, exercise),
    ...notices.map(colour.yellow),
    [progressBar(standings), file, keys].join('\n'),
  )
}

/** As much of the list around the cursor as fits in `height` lines. */
export function listScreen(cursor: Exercise, session: Session, height: number): string {
  const standings = session.standings()
  const rows = listRows(standings)
  const room = Math.max(3, height - 4)
  const at = rows.findIndex((row) => row.exercise === cursor)
  const top = Math.max(0, Math.min(at - Math.floor(room / 2), rows.length - room))
  const shown = rows
    .slice(top, top + room)
    .map(({ text, exercise }) => (exercise === cursor ? colour.bold(`>${text.slice(1)}`) : text))
  const keys = keyLine({ '↑↓': 'choose', enter: 'open', l: 'back', q: 'quit' })
  return paragraphs(shown.join('\n'), `${progressBar(standings)}\n${keys}`)
}

function taskText({ title, chapter, id, kind, task }: Exercise): string {
  const place = colour.dim(`${chapter} · ${id} · ${kind}`)
  return paragraphs(`${colour.bold(title.replaceAll('`', ''))}\n${place}`, renderMarkdown(task))
}

function solutionText(exercise: Exercise): string {
  return paragraphs(
    `${colour.bold('Our solution')}  ${colour.dim(solutionSourcePath(exercise))}`,
    indent(solutionSource(exercise).trimEnd(), 4),
    colour.bold('Why it works'),
    renderMarkdown(exercise.explanation),
  )
}

function keyLine(keys: Record<string, string>): string {
  const parts = Object.entries(keys).map(([key, what]) => `${colour.bold(key)} ${colour.dim(what)}`)
  return wrap(parts.join('  '), pageWidth(), '  ')
}
