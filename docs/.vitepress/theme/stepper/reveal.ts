/** About a line, so that what is revealed is seen with its neighbours. */
const MARGIN = 20

/** Scrolls a box, never the page, until it shows these elements. */
export function reveal(scroller: Element, elements: Element[], behavior?: ScrollBehavior): void {
  if (elements.length === 0) return
  const boxes = elements.map((element) => element.getBoundingClientRect())
  const top = Math.min(...boxes.map((box) => box.top))
  const bottom = Math.max(...boxes.map((box) => box.bottom))
  const view = scroller.getBoundingClientRect()
  if (top >= view.top + MARGIN && bottom <= view.bottom - MARGIN) return
  const spare = Math.max(0, view.height - (bottom - top))
  scroller.scrollTo({ top: scroller.scrollTop + top - view.top - spare / 3, behavior })
}
