import {
  acceptCompletion,
  autocompletion,
  completionKeymap,
  selectedCompletion,
  type CompletionSource,
} from '@codemirror/autocomplete'
import { Prec, type EditorState, type Extension } from '@codemirror/state'
import { keymap, type EditorView } from '@codemirror/view'

type Lookup = (state: EditorState, offset: number) => Promise<string[] | undefined>

const name = /#?[\w$]*$/

export function completion(namesAt: Lookup): Extension {
  const complete: CompletionSource = async (context) => {
    // Unasked, only after a dot: a list at every word would take the Enter key from the learner.
    if (!context.explicit && !context.matchBefore(/[^.]\.#?[\w$]*/)) return null
    const names = await namesAt(context.state, context.pos)
    return {
      from: context.matchBefore(name)?.from ?? context.pos,
      options: (names ?? []).map((label) => ({ label })),
      validFor: /^#?[\w$]*$/,
    }
  }

  return [
    autocompletion({ override: [complete], icons: false, defaultKeymap: false }),
    Prec.highest(
      keymap.of([
        ...completionKeymap.filter(({ key }) => key !== 'Enter'),
        { key: 'Enter', run: acceptUnlessTyped },
        { key: 'Tab', run: acceptCompletion },
      ]),
    ),
  ]
}

/** With no semicolons, many a line ends in a name. Enter after all of it means a new line. */
function acceptUnlessTyped(view: EditorView): boolean {
  const { head } = view.state.selection.main
  const [typed] = name.exec(view.state.sliceDoc(view.state.doc.lineAt(head).from, head)) ?? []
  return selectedCompletion(view.state)?.label !== typed && acceptCompletion(view)
}
