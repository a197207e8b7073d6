// This tab's one store. It outlives each page, so work that cannot be saved survives navigation.
import { ref, shallowReactive } from 'vue'
import { Store } from '../../../../src/site/browser/store/store.ts'
import { onOtherTabs, showMarks } from './marks.ts'

/** Typing changes the store with each key, and marking reads every record. */
const MARK_DELAY = 100

const changes = ref(0)
let store: Store | undefined
let markTimer: number | undefined

/** The drafts that the present page shows. */
export const openDrafts = shallowReactive(new Set<{ id: string }>())

/** Call it only once mounted. A computed value that calls it follows the store. */
export function tabStore(): Store {
  void changes.value
  return (store ??= open())
}

function open(): Store {
  const opened = new Store(
    () => localStorage,
    () => {
      changes.value += 1
      clearTimeout(markTimer)
      markTimer = window.setTimeout(showMarks, MARK_DELAY, (id: string) => opened.read(id))
    },
  )
  onOtherTabs(() => opened.refresh())
  addEventListener('beforeunload', (event) => {
    if (opened.hasUnsaved) event.preventDefault()
  })
  return opened
}
