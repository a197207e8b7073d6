// The type of a name, shown under the pointer or, on request, at the cursor.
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
import type { TypeInfo } from '../../../../src/site/browser/types/type-service.ts'
import { element } from './dom.ts'

type Lookup = (state: EditorState, offset: number) => Promise<TypeInfo | undefined>

export function typeCards(typeAt: Lookup): Extension {
  /** Any redraw makes CodeMirror drop a hover that it is waiting for, so the key waits by itself. */
  let atCursor: { tooltip: Tooltip | null } | undefined

  async function describe(state: EditorState, offset: number): Promise<Tooltip | null> {
    const info = await typeAt(state, offset)
    return info ? { pos: info.from, end: info.to, create: () => ({ dom: card(info) }) } : null
  }

  async function showAtCursor(view: EditorView): Promise<void> {
    const { state } = view
    const { head } = state.selection.main
    const word = state.wordAt(head)
    const tooltip = await describe(state, word?.from ?? head)
    if (view.state.doc !== state.doc || !view.state.selection.eq(state.selection)) return

    atCursor = { tooltip }
    activateHover(view, head, word?.to === head ? -1 : 1, {
      until: (change) => change.docChanged || !!change.selection,
    })
    atCursor = undefined
  }

  return [
    hoverTooltip(({ state }, offset) => (atCursor ? atCursor.tooltip : describe(state, offset)), {
      hideOnChange: true,
    }),
    keymap.of([
      { key: 'Mod-i', run: (view) => (void showAtCursor(view), true) },
      { key: 'Escape', run: closeTooltips },
    ]),
    announceTooltips,
  ]
}

function card({ signature, documentation }: TypeInfo): HTMLElement {
  const dom = element('div', 'type-card')
  dom.append(element('pre', '', signature))
  if (documentation) {
    const parts = documentation.split('`')
    const paragraph = dom.appendChild(element('p', ''))
    paragraph.append(...parts.map((part, at) => (at % 2 ? element('code', '', part) : part)))
  }
  return dom
}

function closeTooltips(view: EditorView): boolean {
  if (!hasHoverTooltips(view.state)) return false
  view.dispatch({ effects: closeHoverTooltips })
  return true
}

/** A tooltip never has the focus, so a screen reader would not notice it. */
const announceTooltips = EditorView.updateListener.of(({ view, transactions }) => {
  if (transactions.length === 0) return
  const text = view.dom.querySelector<HTMLElement>('.cm-tooltip-hover')?.innerText
  const isNew = text && text !== announced.get(view)
  announced.set(view, text)
  if (isNew) view.dispatch({ effects: EditorView.announce.of(text) })
})

const announced = new WeakMap<EditorView, string | undefined>()
