// What any code editor does: keys, history, search, brackets and colours.
import { acceptCompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands'
import {
  bracketMatching,
  foldKeymap,
  indentOnInput,
  syntaxHighlighting,
} from '@codemirror/language'
import { lintKeymap } from '@codemirror/lint'
import { search, searchKeymap } from '@codemirror/search'
import type { Extension } from '@codemirror/state'
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  tooltips,
} from '@codemirror/view'
import { highlighter, language } from './highlight.ts'

/** In milliseconds. Any other key ends the wait. */
const timeToLeave = 60_000
const screenMargin = 8

/** CodeMirror lets Tab out only after an Escape that had nothing to close, and not for long. */
const escapeThenTab = EditorView.domEventObservers({
  keydown({ key }, view) {
    if (key === 'Escape') view.setTabFocusMode(timeToLeave)
  },
  blur: (_event, view) => view.setTabFocusMode(false),
})

export const editing: Extension = [
  language,
  syntaxHighlighting(highlighter),
  lineNumbers(),
  highlightActiveLine(),
  highlightSpecialChars(),
  history(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  search(),
  escapeThenTab,
  tooltips({
    tooltipSpace: () => ({
      top: screenMargin,
      left: screenMargin,
      right: document.documentElement.clientWidth - screenMargin,
      bottom: document.documentElement.clientHeight - screenMargin,
    }),
  }),
  keymap.of([
    ...closeBracketsKeymap,
    ...searchKeymap,
    ...defaultKeymap,
    ...historyKeymap,
    ...foldKeymap,
    ...lintKeymap,
    { key: 'Tab', run: acceptCompletion },
    indentWithTab,
  ]),
]
