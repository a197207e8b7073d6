// The little of the store that every page loads, to mark the exercises in the sidebar.
import type { Way } from '../../../runner/workspace/layout.ts'
import { noWork, OWN, VERSION, type Work } from './work.ts'

/** Other sites may share the origin. The base is left out, so that work survives a move. */
export const PREFIX = 'reinventing-rc:'
export const WORK_PREFIX = `${PREFIX}work:`

export type Standing = 'passed' | 'started' | undefined
export type Read = (id: string) => Work

/** As in the terminal's `list`, a pass counts only while the text is the one that earned it. */
export function standingOf({ draft, verdict }: Work): Standing {
  if (verdict?.status === 'passed' && verdict.source === draft) return 'passed'
  return draft !== undefined || verdict ? 'started' : undefined
}

/** Until the reader chooses or begins a file of their own, guided work keeps them guided. */
export function wayOf(read: Read, stages: string[]): Way {
  const hasWork = (work: Work): boolean => Boolean(standingOf(work)) || work.earlier.length > 0
  return read(OWN).way ?? (stages.some((id) => hasWork(read(id))) ? 'guided' : 'own')
}

/** Each exercise's standing, in the way that the reader goes. `stages` are ids. */
export function standings(read: Read, stages: string[]): (id: string) => Standing {
  const own = wayOf(read, stages) === 'own' ? read(OWN) : undefined
  return (id) => (own && stages.includes(id) ? ownStanding(own, id) : standingOf(read(id)))
}

/** The one file is edited all the time, so a stage stays passed until a run shows otherwise. */
function ownStanding({ reached, passes, stage }: Work, id: string): Standing {
  if (reached?.includes(id)) return 'passed'
  return id === stage || passes?.some(({ stages }) => stages.includes(id)) ? 'started' : undefined
}

/** Only looks. What cannot be read is for the store to report, on the pages that load it. */
export function peek(id: string): Work {
  try {
    const work = JSON.parse(localStorage.getItem(WORK_PREFIX + id) ?? '') as Work
    const { earlier, reached = [], passes = [] } = work
    const lists = [earlier, reached, ...passes.map(({ stages }) => stages)]
    return work.version <= VERSION && lists.every(Array.isArray) ? work : noWork
  } catch {
    return noWork
  }
}
