import type { Lines } from '../../../../src/stepper/trace.ts'

/** Marks the lines in a highlighted listing, and scrolls the listing, never the page, to them. */
export function markLines(listing: HTMLElement, [first, last]: Lines = [0, 0]): void {
  const lines = [...listing.querySelectorAll<HTMLElement>('.line')]
  lines.forEach((line, index) =>
    line.classList.toggle('current', index >= first - 1 && index < last),
  )

  const scroller = listing.querySelector('pre')
  const [top, bottom] = [lines[first - 1], lines[last - 1]].map((line) =>
    line?.getBoundingClientRect(),
  )
  if (!scroller || !top || !bottom) return
  const view = scroller.getBoundingClientRect()
  if (top.top >= view.top + top.height && bottom.bottom <= view.bottom - top.height) return
  const spare = Math.max(0, view.height - (bottom.bottom - top.top))
  scroller.scrollTo({ top: scroller.scrollTop + top.top - view.top - spare / 3 })
}
