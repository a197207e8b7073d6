// The reader's own MyRc, and how far it has come.
import { OWN_STARTER } from '../../../runner/workspace/layout.ts'
import { OWN, type Pass, type Work } from './work.ts'

export interface OwnFile {
  source: string
  /** The furthest stage that this very text is known to pass. */
  passes?: string
  /** The furthest that it passed when it was last checked. It may have been edited since. */
  reached?: string
}

export function ownFile(read: (id: string) => Work): OwnFile {
  const { draft: source = OWN_STARTER, passes = [], reached = [] } = read(OWN)
  const pass = passes.find((it) => it.source === source)
  return { source, passes: pass?.stages.at(-1), reached: reached.at(-1) }
}

/** The last text that passed a stage. */
export function lastPass({ passes = [] }: Work, id: string): Pass | undefined {
  return passes.find(({ stages }) => stages.includes(id))
}

/** `source` passes these stages, and perhaps more. */
export function withPass(work: Work, source: string, stages: string[]): Work {
  const passes = unsurpassed([{ source, stages, at: Date.now() }, ...(work.passes ?? [])])
  const { reached = [] } = work
  return { ...work, passes, reached: stages.length > reached.length ? stages : reached }
}

/** `source` passes these stages, and no more. */
export function withReach(work: Work, source: string, stages: string[]): Work {
  return { ...withPass(work, source, stages), reached: stages }
}

/** Of passes, newest first, those that are the last to pass some stage. Most often that is one. */
export function unsurpassed(passes: Pass[]): Pass[] {
  let furthest = 0
  return passes.filter(({ stages }) => {
    const goesFurther = stages.length > furthest
    if (goesFurther) furthest = stages.length
    return goesFurther
  })
}
