// What `watch` shows. The end of a screen is what stays in view, so what matters most comes last.
import {
  solutionParts,
  solutionSource,
  starterSource,
  type Exercise,
} from '../../../catalogue/catalogue.ts'
import { summary } from '../../../runner/report/wording.ts'
import type { Attempt, Session } from '../session.ts'
import { renderMarkdown } from '../text/markdown.ts'
import { hintsText, listRows, progressBar } from '../text/overview.ts'
import { details, ROOMY, scoreLine, TIGHT, TIGHTEST } from '../text/report.ts'
import { colour, pageWidth, paragraphs, rowsOf, wrap } from '../../terminal/style.ts'

type Focus = 'task' | 'verdict' | 'hints' | 'solution'

export interface WatchState {
  exercise: Exercise
  /** The last verdict on this exercise. It stays in view while the next is on its way. */
  attempt?: Attempt
  checking: boolean
  /** What the last save did to the other stages, if it did harm. */
  setback?: string
  /** The hints that the learner has asked for. They stay below the task. */
  hints?: string[]
  /** What the learner has asked to see last, where it stays in view. */
  focus?: Focus
  /** The next key answers whether to reset. */
  askingToReset?: boolean
  /** While the list is open, the exercise under its cursor. */
  cursor?: Exercise
}

/** `height` is the rows that the terminal shows at once. */
export function exerciseScreen(
  state: WatchState,
  session: Session,
  notices: string[],
  height: number,
): string {
  const { exercise, attempt, hints } = state
  const focus = focusOf(state, session, height)
  const end = footer({ ...state, focus }, session, notices)
  const verdict = attempt && verdictText(attempt, session, height - rowsOf(end) - 1)
  const rule = colour.dim('─'.repeat(pageWidth()))
  const task = taskText(exercise)
  const hinted = hints && hintsText(hints, exercise)

  const before = focus !== 'task' && paragraphs(task, focus !== 'hints' && hinted, rule)
  const after = paragraphs(
    focus === 'task' && paragraphs(verdict && rule, hinted, task),
    focus === 'hints' && hinted,
    focus === 'solution' && solutionText(exercise),
  )
  if (!attempt || rowsOf(paragraphs(verdict, after, end)) <= height) {
    return paragraphs(before, verdict, after, end)
  }
  // The score has scrolled out of view, so it is said again.
  const pointer = focus === 'task' ? 't shows the verdict' : 'scroll up for the rest'
  const score = `${colour.bold(summary(attempt.verdict))}  ${colour.dim(pointer)}`
  return paragraphs(before, verdict, after, `${score}\n${end}`)
}

/** Someone who has not begun needs the task more than the failure, if only one of them fits. */
export function focusOf(state: WatchState, session: Session, height: number): Focus {
  if (state.focus) return state.focus
  if (!isUntouched(state, session)) return 'verdict'
  const whole = exerciseScreen({ ...state, focus: 'verdict' }, session, [], Infinity)
  return rowsOf(whole) > height ? 'task' : 'verdict'
}

/** The own file has no starter to compare with, so its stage opens on the task until a save. */
function isUntouched({ exercise, attempt }: WatchState, session: Session): boolean {
  if (!attempt || attempt.verdict.status === 'passed') return false
  return session.isOwn(exercise) || attempt.source === starterSource(exercise)
}

/** With as much around the failure as there is room for. */
function verdictText(attempt: Attempt, session: Session, room: number): string {
  let text = ''
  for (const density of [ROOMY, TIGHT, TIGHTEST]) {
    text = paragraphs(scoreLine(attempt.verdict), details(attempt, session, density))
    if (rowsOf(text) <= room) break
  }
  return text
}

function footer(state: WatchState, session: Session, notices: string[]): string {
  const { exercise, attempt, checking, focus, askingToReset, setback } = state
  const standings = session.standings()
  const passed = attempt?.verdict.status === 'passed'
  const cheer = standings.every(({ status }) => status === 'passed')
    ? 'That is every exercise done. Press s to compare with our solution.'
    : 'Press n for the next exercise, or s to compare with our solution.'

  const keys = keyLine({
    ...(passed ? { s: 'solution' } : { h: 'hint' }),
    t: focus === 'task' ? 'verdict' : 'task',
    n: 'next',
    p: 'previous',
    l: 'list',
    r: 'rerun',
    x: 'reset',
    q: 'quit',
  })
  const question = colour.yellow('Put the starter back? Your file is kept as a backup.')
  const activity = checking ? colour.yellow('  checking…') : ''
  return [
    ...(passed && focus === 'verdict' ? [wrap(cheer), ''] : []),
    ...notices
      .concat(setback ?? [])
      .flatMap((notice) => notice.split('\n'))
      .map((line) => colour.yellow(wrap(line))),
    progressBar(standings),
    `Edit ${colour.bold(session.shownPathOf(exercise))}${activity}`,
    askingToReset ? `${question}  ${keyLine({ y: 'yes', n: 'no' })}` : keys,
  ].join('\n')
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
    `${colour.bold('Our solution')}  ${colour.dim(solutionParts(exercise).join(', '))}`,
    solutionSource(exercise).trimEnd(),
    colour.bold('Why it works'),
    renderMarkdown(exercise.explanation),
  )
}

function keyLine(keys: Record<string, string>): string {
  const parts = Object.entries(keys).map(([key, what]) => `${colour.bold(key)} ${colour.dim(what)}`)
  return wrap(parts.join('  '), pageWidth(), '  ')
}
