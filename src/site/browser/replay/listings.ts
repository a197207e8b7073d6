// Which lines a step marks, and which code is shown so that they can be seen.
import { OWN_FILE } from '../../../runner/workspace/layout.ts'
import { callsTo, type Site } from '../../stepper/recording.ts'
import type { Lines } from '../../stepper/trace.ts'
import type { Source } from './replay-job.ts'
import type { Listing, Mark } from './replay.ts'

export function covers([first, last]: Lines, line: number): boolean {
  return first <= line && line <= last
}

/** A line that is in many calls at once, as in a recursion, is marked once. */
export function marksAt(innermost: Site | undefined): Mark[] {
  const marks = new Map<string, Mark>()
  for (const site of callsTo(innermost)) {
    const { file: path, lines } = site
    const key = `${path}:${lines[0]}`
    if (!marks.has(key))
      marks.set(key, { path, lines, state: site === innermost ? 'here' : 'calling' })
  }
  return [...marks.values()]
}

/** The marked tests, then the marked helpers, then the whole of the reader's files. */
export function listingsOf(sources: Source[], ownPath: string, marks: Mark[]): Listing[] {
  const listings = sources.flatMap(({ path, text, pieces }): Listing[] => {
    const role = path === ownPath ? 'own' : path === OWN_FILE && 'my-rc'
    if (role) return [{ role, path, firstLine: 1, text: text.trimEnd() }]
    const marked = marks.filter((mark) => mark.path === path)
    return pieces
      .filter(({ lines }) => marked.some((mark) => covers(lines, mark.lines[0])))
      .map(({ lines: [first, last], isTest }) => ({
        role: isTest ? 'test' : 'helper',
        path,
        firstLine: first,
        text: outdented(text.split('\n').slice(first - 1, last)),
      }))
  })
  return ['test', 'helper', 'own', 'my-rc'].flatMap((role) =>
    listings.filter((it) => it.role === role),
  )
}

function outdented(lines: string[]): string {
  const indent = /^ */.exec(lines[0] ?? '')![0]
  return lines
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line))
    .join('\n')
}
