// Lines that stand out: where the last run failed, and where a TODO is left.
import {
  ChangeSet,
  type EditorState,
  StateEffect,
  StateField,
  type Extension,
  type Text,
} from '@codemirror/state'
import { Decoration, EditorView, WidgetType } from '@codemirror/view'
import { element } from './dom.ts'
import { unfolding } from './folds.ts'
import type { Mark } from './mark.ts'
import type { Range } from './outline.ts'

/** A note only points at the failure. The report beside the editor has all of it. */
const longestNote = 200
const LATER = 'A later test failed here, perhaps only because of the first failure:\n'

type FailedLine = Range & Omit<Mark, 'line'>

class Note extends WidgetType {
  readonly #text: string

  constructor(message: string) {
    super()
    const [first = ''] = message.trim().split('\n')
    this.#text = first.length > longestNote ? `${first.slice(0, longestNote)}…` : first
  }

  override eq(other: Note): boolean {
    return other.#text === this.#text
  }

  toDOM(): HTMLElement {
    const note = element('div', 'failure-note')
    note.append(element('span', '', this.#text))
    return note
  }
}

const setFailedLines = StateEffect.define<FailedLine[]>()

const failedLines = StateField.define<FailedLine[]>({
  create: () => [],
  update(lines, { effects, changes }) {
    for (const effect of effects) if (effect.is(setFailedLines)) return effect.value
    if (changes.empty) return lines
    return lines
      .filter(({ from, to }) => !changes.touchesRange(from, to))
      .map((line) => ({ ...line, from: changes.mapPos(line.from), to: changes.mapPos(line.to) }))
  },
  provide: (field) =>
    EditorView.decorations.from(field, (lines) => {
      const decorations = lines.flatMap(({ from, to, message, isLater }) =>
        isLater
          ? Decoration.line({ class: 'later-line', attributes: { title: LATER + message } }).range(
              from,
            )
          : [
              Decoration.line({ class: 'failed-line' }).range(from),
              Decoration.widget({ widget: new Note(message), block: true, side: 1 }).range(to),
            ],
      )
      return Decoration.set(decorations, true)
    }),
})

/** The lines as they were marked, the code that they were in, and the edits since. */
const marked = StateField.define<{ lines: FailedLine[]; doc: Text; since: ChangeSet }>({
  create: ({ doc }) => ({ lines: [], doc, since: ChangeSet.empty(doc.length) }),
  update(value, { effects, changes, newDoc }) {
    const lines = effects.find((effect) => effect.is(setFailedLines))?.value
    if (lines) return { lines, doc: newDoc, since: ChangeSet.empty(newDoc.length) }
    return { ...value, since: value.since.compose(changes) }
  },
})

/** The offset of a place, or of the nearest. A marked line is followed through later edits. */
export function offsetOf(state: EditorState, line: number, column: number): number {
  function offsetIn(doc: Text): number {
    const { from, to } = doc.line(clamp(line, 1, doc.lines))
    return clamp(from + column - 1, from, to)
  }
  const { lines, doc, since } = state.field(marked)
  const isMarked = lines.some(({ from }) => doc.lineAt(from).number === line)
  return isMarked ? since.mapPos(offsetIn(doc), 1) : offsetIn(state.doc)
}

const todoLine = Decoration.line({ class: 'todo-line' })

const todoLines = EditorView.decorations.compute(['doc'], ({ doc }) => {
  const todos = [...doc.toString().matchAll(/\/\/ TODO.*/g)]
  return Decoration.set(todos.map(({ index }) => todoLine.range(doc.lineAt(index).from)))
})

export const markedLines: Extension = [failedLines, marked, todoLines]

/** Replaces the marks. Where several tests failed at one line, the first speaks for them all. */
export function showMarks(view: EditorView, marks: Mark[]): void {
  const { doc } = view.state
  const lines = new Map<number, FailedLine>()
  for (const { line, ...rest } of marks) {
    if (lines.has(line) || !hasLine(doc, line)) continue
    const { from, to } = doc.line(line)
    lines.set(line, { from, to, ...rest })
  }
  const failed = [...lines.values()]
  view.dispatch({
    effects: [setFailedLines.of(failed), ...failed.flatMap((line) => unfolding(view.state, line))],
  })
}

function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(value, highest))
}

function hasLine(doc: Text, line: number): boolean {
  return line >= 1 && line <= doc.lines
}
