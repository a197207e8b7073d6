import type { Lines } from '../../../../src/site/stepper/trace.ts'
import { reveal } from './reveal.ts'

/** Marks the lines in a highlighted listing, and scrolls to them. */
export function markLines(listing: HTMLElement, [first, last]: Lines = [0, 0]): void {
  const lines = [...listing.querySelectorAll<HTMLElement>('.line')]
  lines.forEach((line, index) =>
    line.classList.toggle('current', index >= first - 1 && index < last),
  )

  const scroller = listing.querySelector('pre')
  if (scroller) reveal(scroller, lines.slice(Math.max(0, first - 1), last))
}
