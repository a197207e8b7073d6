import { changeSteps } from '../../code/changes.ts'
import { tokensByLine, type Token } from './highlight.ts'

export type DiffRow =
  { number: number; change?: 'add' | 'remove'; tokens: Token[] } | { unchanged: number }

/** No rows if the two are the same, line endings and blank space at the very end aside. */
export function diffRows(from: string, to: string): DiffRow[] {
  const [before, after] = [tidy(from), tidy(to)]
  if (before === after) return []
  const [oldLines, newLines] = [tokensByLine(before), tokensByLine(after)]

  const rows: DiffRow[] = []
  let lastShown = 0
  for (const step of changeSteps(before, after)) {
    if (step === 'gap') continue
    if (step.change !== 'remove') {
      if (step.number > lastShown + 1) rows.push({ unchanged: step.number - lastShown - 1 })
      lastShown = step.number
    }
    const lines = step.change === 'remove' ? oldLines : newLines
    rows.push({ ...step, tokens: lines[step.number - 1] ?? [] })
  }
  const rest = newLines.length - 1 - lastShown
  return rest > 0 ? [...rows, { unchanged: rest }] : rows
}

function tidy(source: string): string {
  return `${source.replace(/\r\n?/g, '\n').trimEnd()}\n`
}
