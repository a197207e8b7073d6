// What any code editor does: keys, history, search, brackets and colours.
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete'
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
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  tooltips,
} from '@codemirror/view'
import { highlighter, language } from './highlight.ts'
import { leaving } from './leaving.ts'

const screenMargin = 8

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
  leaving,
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
    indentWithTab,
  ]),
]
