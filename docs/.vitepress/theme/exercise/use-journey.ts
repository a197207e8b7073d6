// A stage's part in the reader's own file: the way, the draft, and what each run shows of its reach.
import { computed, onMounted, ref, type Ref } from 'vue'
import { findReach, setback } from '../../../../src/runner/reach.ts'
import type { Verdict } from '../../../../src/runner/verdict.ts'
import { OWN_FILE, OWN_STARTER, type Way } from '../../../../src/runner/workspace/layout.ts'
import { withOurs } from '../../../../src/site/browser/store/changes.ts'
import { lastPass, withPass, withReach } from '../../../../src/site/browser/store/own-file.ts'
import { wayOf } from '../../../../src/site/browser/store/standing.ts'
import { OWN, type Work } from '../../../../src/site/browser/store/work.ts'
import { tabStore } from '../progress/tab-store.ts'
import { useDraft, type Draft } from '../progress/use-draft.ts'
import type { Stage, StageData } from './exercise-data.ts'
import { sharedRunner } from './shared-runner.ts'

export type Setback = NonNullable<ReturnType<typeof setback<Stage>>>

export interface Journey {
  /** Unknown until mounted. */
  way: Ref<Way | undefined>
  draft: Draft
  /** Whether this stage passed at the last check. */
  isReached: Readonly<Ref<boolean>>
  /** The last text that passed a stage, unless it is the present one. */
  lastPassOf(id: string): string | undefined
  /** Puts our file in the editor, as it stands before this stage. */
  catchUp(): void
  /** Records a verdict on this stage, and then checks the others that the text should pass. */
  follow(verdict: Verdict, source: string): Promise<Setback | undefined>
}

/** A recheck goes on if the reader turns the page, and ends when a later verdict comes in. */
let latest: Verdict | undefined

export function useJourney(id: string, { all, before }: StageData): Journey {
  const ids = all.map((stage) => stage.id)
  const index = ids.indexOf(id)
  const isMounted = ref(false)
  onMounted(() => (isMounted.value = true))

  const read = (): Work => tabStore().read(OWN)
  const update = (change: (work: Work) => Work): void => tabStore().update(OWN, change)

  function workHere(): void {
    update((it) => (it.way && it.stage === id ? it : { ...it, way: it.way ?? 'own', stage: id }))
  }

  const draft = useDraft(OWN, OWN_STARTER, workHere)

  async function follow(verdict: Verdict, source: string): Promise<Setback | undefined> {
    latest = verdict
    workHere()
    // A slip that keeps the file from loading says nothing of how far it has come.
    if (verdict.total === 0) return undefined
    const everPassed = read().passes?.at(-1)?.stages.length ?? 0
    if (verdict.status === 'passed') update((it) => withPass(it, source, ids.slice(0, index + 1)))

    const wanted = Math.min(Math.max(everPassed, index + 1), all.length)
    const reach = await findReach(all, wanted, new Map([[id, verdict]]), async (stage) => {
      const result = await sharedRunner().check({ ...stage, answerPath: OWN_FILE }, source)
      return latest === verdict ? result : Promise.reject(new Error('It was overtaken.'))
    }).catch(() => undefined)
    if (!reach) return undefined
    update((it) => withReach(it, source, ids.slice(0, reach.count)))
    return setback(reach, all[index]!, everPassed)
  }

  return {
    way: computed({
      get: () => (isMounted.value ? wayOf((it) => tabStore().read(it), ids) : undefined),
      set: (way) => update((it) => ({ ...it, way })),
    }),
    draft,
    isReached: computed(() => isMounted.value && Boolean(read().reached?.includes(id))),
    lastPassOf(stage) {
      const source = lastPass(read(), stage)?.source
      return source === draft.source.value ? undefined : source
    },
    catchUp: () => update((it) => withOurs(it, before, `Before catching up to ${id}`)),
    follow,
  }
}
