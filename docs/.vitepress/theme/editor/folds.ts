import {
  codeFolding,
  foldedRanges,
  foldEffect,
  foldGutter,
  unfoldEffect,
} from '@codemirror/language'
import {
  EditorSelection,
  EditorState,
  type Extension,
  type SelectionRange,
  type StateEffect,
  type Text,
} from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { element } from './dom.ts'
import { foldLabel, openingOf } from './opening.ts'
import { outline, type Declaration, type Range } from './outline.ts'

/** A file opens with dozens of folds, and one parse labels them all. */
const outlines = new WeakMap<Text, Declaration[]>()

function labelOf({ doc }: EditorState, fold: Range): string {
  const source = doc.toString()
  const declarations = outlines.get(doc) ?? outline(source)
  outlines.set(doc, declarations)
  return foldLabel(source, declarations, fold)
}

/** Opens the folds that reach into a range. */
export function unfolding(state: EditorState, { from, to }: Range): StateEffect<Range>[] {
  const effects: StateEffect<Range>[] = []
  foldedRanges(state).between(from, to, (start, end) => {
    if (start < to && end > from) effects.push(unfoldEffect.of({ from: start, to: end }))
  })
  return effects
}

/** "Replace all" and undo can reach into a fold, and no change should go unseen. */
const unfoldChanges = EditorState.transactionExtender.of(({ changes, startState }) => {
  const effects: StateEffect<Range>[] = []
  changes.iterChangedRanges((from, to) => effects.push(...unfolding(startState, { from, to })))
  return { effects: effects.flatMap((effect) => effect.map(changes) ?? []) }
})

const openingTops = new WeakSet<SelectionRange>()

/** CodeMirror's own scrolling would move the page too, away from the task. */
const scrollToOpening = EditorView.scrollHandler.of((view, range) => {
  if (!openingTops.has(range)) return false
  const { scrollDOM, state, defaultLineHeight } = view
  // Under a long comment, the gap matters more than the comment's start.
  const pastGap = view.lineBlockAt(state.selection.main.head).bottom + 3 * defaultLineHeight
  scrollDOM.scrollTop = Math.max(view.lineBlockAt(range.head).top, pastGap - scrollDOM.clientHeight)
  return true
})

export const folds: Extension = [
  codeFolding({
    preparePlaceholder: labelOf,
    placeholderDOM(_view, unfold, label: string) {
      const placeholder = element('span', 'folded', `⋯ ${label}`)
      placeholder.title = 'Unfold'
      placeholder.onclick = unfold
      return placeholder
    },
  }),
  foldGutter({ markerDOM: (open) => element('span', open ? 'fold-marker open' : 'fold-marker') }),
  unfoldChanges,
  scrollToOpening,
]

/** Goes to the first place to edit and folds what is finished, if the starter calls for that. */
export function openAtPlaceToEdit(view: EditorView, starter: string): void {
  const opening = openingOf(view.state.doc.toString(), starter)
  if (!opening) return
  view.dispatch({ effects: unfolding(view.state, { from: 0, to: view.state.doc.length }) })
  const top = EditorSelection.cursor(opening.top)
  openingTops.add(top)
  view.dispatch({
    selection: { anchor: opening.cursor },
    effects: [...opening.folds.map((fold) => foldEffect.of(fold)), EditorView.scrollIntoView(top)],
  })
}
