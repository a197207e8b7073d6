// Loaded at the first hover, so that reading a page does not pay for it.
import { autoUpdate, computePosition, flip, hide, offset, shift } from '@floating-ui/dom'

/** Keeps the popup by its token and on the screen. Returns the function that stops this. */
export function follow(token: Element, popup: HTMLElement, onTokenGone: () => void): () => void {
  return autoUpdate(token, popup, async () => {
    const { x, y, middlewareData } = await computePosition(token, popup, {
      strategy: 'fixed',
      placement: 'bottom-start',
      middleware: [offset(4), flip({ crossAxis: false }), shift({ padding: 8 }), hide()],
    })
    if (!token.isConnected || middlewareData.hide?.referenceHidden) onTokenGone()
    else Object.assign(popup.style, { left: `${x}px`, top: `${y}px` })
  })
}
