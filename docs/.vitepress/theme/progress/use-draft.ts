import { computed, onMounted, onUnmounted, ref, type Ref } from 'vue'
import { withDraft, withVerdict } from '../../../../src/site/browser/store/changes.ts'
import { noWork, type EarlierVersion, type Work } from '../../../../src/site/browser/store/work.ts'
import type { Status } from '../../../../src/runner/verdict.ts'
import { openDrafts, tabStore } from './tab-store.ts'

export interface Draft {
  /** The starter until mounted. Assigning to it saves, and it follows other tabs. */
  source: Ref<string>
  /** The last verdict, for as long as the text is the one that earned it. */
  status: Readonly<Ref<Status | undefined>>
  recordVerdict: (status: Status, source: string) => void
  hintsShown: Ref<number>
  /** First keeps the present text, unless it is the starter. `why` labels it: "Before a reset". */
  replace: (source: string, why: string) => void
  /** Newest first, without the present text. */
  earlier: Readonly<Ref<EarlierVersion[]>>
}

/** The reader's work on an exercise, on `OWN` or on `PLAYGROUND`. */
export function useDraft(id: string, starter: string, onEdit?: () => void): Draft {
  const isMounted = ref(false)
  const handle = { id }
  onMounted(() => {
    isMounted.value = true
    openDrafts.add(handle)
  })
  onUnmounted(() => openDrafts.delete(handle))

  const work = computed(() => (isMounted.value ? tabStore().read(id) : noWork))
  const update = (change: (work: Work) => Work): void => tabStore().update(id, change)
  const asDraft = (text: string): string | undefined => (text === starter ? undefined : text)

  const source = computed({
    get: () => work.value.draft ?? starter,
    set(text) {
      if (text === source.value) return
      tabStore().edit(id, work.value.draft, asDraft(text))
      onEdit?.()
    },
  })

  return {
    source,
    status: computed(() => {
      const { verdict } = work.value
      return verdict?.source === source.value ? verdict.status : undefined
    }),
    recordVerdict: (status, text) => update((it) => withVerdict(it, status, text)),
    hintsShown: computed({
      get: () => work.value.hintsShown,
      set: (hintsShown) =>
        update((it) => (it.hintsShown === hintsShown ? it : { ...it, hintsShown })),
    }),
    replace: (text, why) => update((it) => withDraft(it, asDraft(text), why)),
    earlier: computed(() => work.value.earlier.filter((it) => it.source !== source.value)),
  }
}
