// Type errors, hover types and completion, all answered by the types worker.
import { autocompletion, type CompletionSource } from '@codemirror/autocomplete'
import { linter, type Diagnostic } from '@codemirror/lint'
import type { EditorState, Extension } from '@codemirror/state'
import {
  activateHover,
  closeHoverTooltips,
  EditorView,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
  type Tooltip,
} from '@codemirror/view'
import { bookFiles, startWorker, typeFiles } from '../../../../src/browser/assets.ts'
import type { EditedFile, TypeInfo } from '../../../../src/browser/types/type-service.ts'
import { TypesClient } from '../../../../src/browser/types/types-client.ts'
import { element } from './dom.ts'

/** One for every editor, so that the next exercise does not start the compiler again. */
const types = new TypesClient(
  () => startWorker('types'),
  async () => Object.assign({}, ...(await Promise.all([bookFiles(), typeFiles()]))),
)

/** `onChecked` is told the number of errors, or `undefined` if the check could not be made. */
export function typeHelp(path: string, onChecked: (errors?: number) => void): Extension {
  const fileOf = ({ doc }: EditorState): EditedFile => ({ path, source: doc.toString() })

  async function check({ state }: EditorView): Promise<Diagnostic[]> {
    const problems = await types.ask((service) => service.problems(fileOf(state)))
    onChecked(problems?.length)
    return (problems ?? []).map(({ from, to, code, message }) => ({
      from,
      to,
      severity: 'error',
      message: `${message} (TS${code})`,
    }))
  }

  async function describe(view: EditorView, offset: number): Promise<Tooltip | null> {
    const { state } = view
    const info = await types.ask((service) => service.typeAt(fileOf(state), offset))
    if (!info || view.state.doc !== state.doc) return null
    return { pos: info.from, end: info.to, create: () => ({ dom: typeCard(info) }) }
  }

  const complete: CompletionSource = async (context) => {
    // Unasked, only after a dot: a list at every word would take the Enter key from the learner.
    if (!context.explicit && !context.matchBefore(/[^.]\.#?[\w$]*/)) return null
    const { state, pos } = context
    const names = await types.ask((service) => service.namesAt(fileOf(state), pos))
    return {
      from: context.matchBefore(/#?[\w$]*/)?.from ?? pos,
      options: (names ?? []).map((label) => ({ label })),
      validFor: /^#?[\w$]*$/,
    }
  }

  return [
    linter(check, { delay: 400 }),
    hoverTooltip(describe, { hideOnChange: true }),
    autocompletion({ override: [complete], icons: false }),
    keymap.of([
      { key: 'Mod-i', run: showTypeAtCursor },
      { key: 'Escape', run: closeTooltips },
    ]),
    announceTooltips,
  ]
}

function typeCard({ signature, documentation }: TypeInfo): HTMLElement {
  const card = element('div', 'type-card')
  card.append(element('pre', '', signature))
  if (documentation) card.append(element('p', '', documentation))
  return card
}

function showTypeAtCursor(view: EditorView): boolean {
  const { head } = view.state.selection.main
  const side = view.state.wordAt(head)?.to === head ? -1 : 1
  activateHover(view, head, side, { until: (change) => change.docChanged || !!change.selection })
  return true
}

function closeTooltips(view: EditorView): boolean {
  if (!hasHoverTooltips(view.state)) return false
  view.dispatch({ effects: closeHoverTooltips })
  return true
}

/** A tooltip never has the focus, so a screen reader would not notice it. */
const announceTooltips = EditorView.updateListener.of(({ view, state, startState }) => {
  if (hasHoverTooltips(startState) || !hasHoverTooltips(state)) return
  const text = view.dom.querySelector<HTMLElement>('.cm-tooltip-hover')?.innerText
  if (text) view.dispatch({ effects: EditorView.announce.of(text) })
})
