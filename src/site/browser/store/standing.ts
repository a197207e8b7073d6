// The little of the store that every page loads, to mark the exercises in the sidebar.
import { VERSION, type Work } from './work.ts'

/** Other sites may share the origin. The base is left out, so that work survives a move. */
export const PREFIX = 'reinventing-rc:'
export const WORK_PREFIX = `${PREFIX}work:`

export type Standing = 'passed' | 'started' | undefined

/** As in the terminal's `list`, a pass counts only while the text is the one that earned it. */
export function standingOf({ draft, verdict }: Work): Standing {
  if (verdict?.status === 'passed' && verdict.source === draft) return 'passed'
  return draft !== undefined || verdict ? 'started' : undefined
}

/** Only looks. What cannot be read is for the store to report, on the pages that load it. */
export function storedStanding(id: string): Standing {
  try {
    const work = JSON.parse(localStorage.getItem(WORK_PREFIX + id) ?? '') as Work
    return work.version === VERSION ? standingOf(work) : undefined
  } catch {
    return undefined
  }
}
