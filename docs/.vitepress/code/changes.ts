import { structuredPatch } from 'diff'
import type { Line } from './highlight.ts'
import type { Row } from './listing.ts'

/** One line of a diff, by its number in the text that it comes from: the old one, if removed. */
type Step = { number: number; change?: 'add' | 'remove' } | 'gap'

/** The changed lines with a few around them. */
export function changeSteps(before: string, after: string): Step[] {
  const { hunks } = structuredPatch('', '', before, after, '', '', { context: 3 })
  return hunks.flatMap(({ oldStart, newStart, lines }, index) => {
    const steps: Step[] = index > 0 ? ['gap'] : []
    for (const [sign] of lines) {
      if (sign === '-') steps.push({ number: oldStart++, change: 'remove' })
      if (sign === '+') steps.push({ number: newStart++, change: 'add' })
      if (sign === ' ') {
        steps.push({ number: newStart++ })
        oldStart++
      }
    }
    return steps
  })
}

export function changeRows(before: Line[], after: Line[]): Row[] {
  return changeSteps(textOf(before), textOf(after)).flatMap((step): Row[] => {
    if (step === 'gap') return [step]
    const line = (step.change === 'remove' ? before : after)[step.number - 1]
    return line ? [{ ...line, change: step.change }] : []
  })
}

function textOf(lines: Line[]): string {
  return lines.map(({ text }) => `${text}\n`).join('')
}
