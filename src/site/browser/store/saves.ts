// localStorage has no locks, so two tabs can each save before they hear of the other. A record
// therefore counts the saves of each tab that went into it, latest last: a version vector.
import type { Save, Work } from './work.ts'

/** Forgetting a tab can only make it keep a text that it need not have kept. */
const TABS_REMEMBERED = 8

/** `work`, as the result of one more save. */
export function stamped(work: Work, save: Save): Work {
  const others = (work.saves ?? []).filter(([tab]) => tab !== save[0])
  return { ...work, saves: [...others, save].slice(-TABS_REMEMBERED) }
}

/** Whether `work` was made in the knowledge of `other`. */
export function hasSeen(work: Work, other: Work): boolean {
  const last = other.saves?.at(-1)
  if (!last) return other.draft === undefined || other.draft === work.draft
  return work.saves?.some(([tab, count]) => tab === last[0] && count >= last[1]) ?? false
}

export function savesOfBoth(first: Work, second: Work): Save[] {
  const all = [...(first.saves ?? []), ...(second.saves ?? [])]
  return [...new Map(all.sort((a, b) => a[1] - b[1]))]
}
