import type { SourceLine } from './events.ts'

export interface PlaybookEntry {
  chapter: number
  title: string
}

/** Every playbook entry that a report points to. A test holds these against the book. */
export const PLAYBOOK = {
  handleNotDropped: { chapter: 2, title: 'A handle is never dropped' },
  heldByDestroyed: { chapter: 2, title: 'A destroyed value still holds a handle' },
  noValue: { chapter: 2, title: 'A value is gone while a handle remains' },
  valueLost: { chapter: 2, title: 'A value is never destroyed' },
  cloneOutlives: { chapter: 2, title: 'A clone outlives its block' },
  doubleDestroy: { chapter: 3, title: 'A value is destroyed twice' },
  neverFreed: { chapter: 3, title: 'A block is never freed' },
  freedEarly: { chapter: 3, title: 'A block is freed while it is still counted' },
  doubleFree: { chapter: 3, title: 'Double free on the last weak handle' },
  useAfterFree: { chapter: 3, title: 'Use after free in upgrade' },
  countOutOfRange: { chapter: 4, title: 'A count is out of range' },
  cycle: { chapter: 7, title: 'A cycle keeps itself alive' },
  lentPointer: { chapter: 8, title: 'A handle is made from a pointer that was only lent' },
} satisfies Record<string, PlaybookEntry>

/** A labelled line of the program: `['allocated at', line]`. It is left out if the line is. */
export type Moment = [label: string, line: SourceLine | undefined]

export interface Report {
  headline: string
  moments: Moment[]
  /** Further facts, each on a line of its own under the moments. */
  details?: string[]
  /** The rule that was broken, and what to look at. */
  advice?: string
  entry?: PlaybookEntry
}

export function formatReport({ headline, moments, details = [], advice, entry }: Report): string {
  const known = moments.flatMap(([label, line]) => (line ? [{ label, line }] : []))
  const width = Math.max(...known.map(({ label }) => label.length))
  return [
    headline,
    ...known.map(({ label, line }) => `  ${label.padEnd(width)} ${formatLine(line)}`),
    ...details.map((detail) => `  ${detail}`),
    ...(advice ? [advice] : []),
    ...(entry ? [`See "${entry.title}" in the playbook of chapter ${entry.chapter}.`] : []),
  ].join('\n')
}

/** An address as reports print it: `0x1040`. */
export function formatAddress(address: number): string {
  return `0x${address.toString(16)}`
}

export function formatLine({ file, line }: SourceLine): string {
  return `${file.replace(/\?.*$/, '').replace(/^.*[\\/]/, '')}:${line}`
}
