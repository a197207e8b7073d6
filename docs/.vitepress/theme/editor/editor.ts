// CodeMirror, behind the few calls that CodeEditor.vue makes. It is loaded only after mounting.
import { isolateHistory } from '@codemirror/commands'
import { foldedRanges, unfoldAll } from '@codemirror/language'
import { nextDiagnostic } from '@codemirror/lint'
import { Compartment, Transaction, type ChangeSpec } from '@codemirror/state'
import { EditorView, keymap, type ViewUpdate } from '@codemirror/view'
import type { Complaint } from '../../../../src/runner/compile/diagnostics.ts'
import { editing } from './editing.ts'
import { folds, openAtPlaceToEdit, unfolding } from './folds.ts'
import type { Mark } from './mark.ts'
import { markedLines, offsetOf, showMarks } from './marks.ts'
import { typeHelp } from './type-help.ts'

export interface EditorOptions {
  parent: HTMLElement
  source: string
  path: string
  starter?: string
  label: string
  /** The id of the element that says how to leave by keyboard. */
  describedBy: string
  onEdit(source: string): void
  onRun(): void
  onFolds(count: number): void
  onTypesChecked(problems?: Complaint[]): void
}

export class Editor {
  readonly #options: EditorOptions
  readonly #view: EditorView
  readonly #types = new Compartment()
  readonly #visibility = new IntersectionObserver((entries) => {
    if (entries.some(({ isIntersecting }) => isIntersecting)) this.#startTypes()
  })

  constructor(options: EditorOptions) {
    this.#options = options
    this.#view = new EditorView({
      parent: options.parent,
      doc: options.source,
      extensions: [
        keymap.of([{ key: 'Mod-Enter', run: () => (options.onRun(), true) }]),
        this.#types.of([]),
        editing,
        folds,
        markedLines,
        EditorView.contentAttributes.of({
          'aria-label': options.label,
          'aria-describedby': options.describedBy,
          tabindex: '0',
        }),
        EditorView.updateListener.of((update) => this.#report(update)),
      ],
    })
    if (options.starter) openAtPlaceToEdit(this.#view, options.starter)
    this.#visibility.observe(this.#view.dom)
  }

  /** One step of the history, which undo takes back alone. */
  setSource(source: string): void {
    const { state } = this.#view
    const [before, after] = [state.doc.toString(), state.toText(source).toString()]
    if (before === after) return
    this.#view.dispatch({
      changes: changeBetween(before, after),
      annotations: [isolateHistory.of('full'), Transaction.remote.of(true)],
    })
    if (source === this.#options.starter) openAtPlaceToEdit(this.#view, source)
  }

  setMarks(marks: Mark[]): void {
    showMarks(this.#view, marks)
  }

  goTo(lineNumber: number, column = 1): void {
    const { state } = this.#view
    const anchor = offsetOf(state, lineNumber, column)
    const line = state.doc.lineAt(anchor)
    this.#view.dispatch({
      selection: { anchor },
      effects: [...unfolding(state, line), EditorView.scrollIntoView(anchor, { y: 'center' })],
    })
    this.#view.focus()
  }

  focus(): void {
    this.#view.focus()
  }

  goToNextError(): void {
    this.#view.focus()
    nextDiagnostic(this.#view)
  }

  unfoldAll(): void {
    unfoldAll(this.#view)
    this.#view.focus()
  }

  destroy(): void {
    this.#visibility.disconnect()
    this.#view.destroy()
  }

  #report({ state, transactions }: ViewUpdate): void {
    const edited = transactions.some(
      (each) => each.docChanged && !each.annotation(Transaction.remote),
    )
    if (edited) this.#options.onEdit(state.doc.toString())
    this.#options.onFolds(foldedRanges(state).size)
  }

  /** The compiler is a large download, which a reader who never reaches the editor is spared. */
  #startTypes(): void {
    this.#visibility.disconnect()
    const { path, onTypesChecked } = this.#options
    this.#view.dispatch({ effects: this.#types.reconfigure(typeHelp(path, onTypesChecked)) })
  }
}

/** Leaves the common start and end alone, and with them their folds, marks and the cursor. */
function changeBetween(before: string, after: string): ChangeSpec {
  const shorter = Math.min(before.length, after.length)
  let start = 0
  while (start < shorter && before[start] === after[start]) start += 1
  let end = 0
  while (end < shorter - start && before.at(-1 - end) === after.at(-1 - end)) end += 1
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) }
}
