// The program in the editor: the reader's draft, or what the address asks for. An example or a link
// never touches the draft. Changes to one go into the address, where a reload and Back find them.
import { useRouter } from 'vitepress'
import { computed, onMounted, onUnmounted, ref, type Ref, shallowRef } from 'vue'
import { openAddress, type Opened } from '../../../../src/site/browser/playground/address.ts'
import { LinkError, toFragment } from '../../../../src/site/browser/playground/link.ts'
import type { Draft } from '../progress/use-draft.ts'
import { data } from './book.data.ts'

/** Browsers refuse to change the address as often as a reader types. */
const SAVE_DELAY_MS = 400

export interface Program {
  opened: Readonly<Ref<Opened>>
  /** Goes up whenever another program takes the editor. */
  visit: Readonly<Ref<number>>
  source: Ref<string>
  /** Whether the reader has changed an example or a link's program since it was opened. */
  isChanged: Readonly<Ref<boolean>>
  /** Whether those changes are more than an address can hold. */
  isUnsaved: Readonly<Ref<boolean>>
  saveNow: () => void
  showDraft: () => void
  keepAsDraft: () => void
}

export function useProgram(draft: Draft): Program {
  const router = useRouter()
  const opened = shallowRef<Opened>({ kind: 'draft' })
  const visit = ref(0)
  const visitor = ref('')
  const isUnsaved = ref(false)
  /** The address that the editor shows. It is empty while there is none, as on the server. */
  let address = ''
  let timer: ReturnType<typeof setTimeout> | undefined

  const source = computed({
    get: () => (opened.value.kind === 'draft' ? draft.source.value : visitor.value),
    set(text) {
      if (opened.value.kind === 'draft') return void (draft.source.value = text)
      visitor.value = text
      timer ??= setTimeout(saveNow, SAVE_DELAY_MS)
    },
  })
  const isChanged = computed(
    () => opened.value.kind !== 'draft' && opened.value.source !== visitor.value,
  )

  function saveNow(): void {
    if (timer === undefined) return
    cancelSave()
    if (location.href === address) writeAddress()
  }

  function cancelSave(): void {
    clearTimeout(timer)
    timer = undefined
  }

  function writeAddress(): void {
    try {
      const isPristine = opened.value.kind === 'example' && !isChanged.value
      const fragment = isPristine ? '' : `#${toFragment(visitor.value)}`
      history.replaceState(history.state, '', location.pathname + location.search + fragment)
      address = location.href
      isUnsaved.value = false
    } catch (error) {
      if (!(error instanceof LinkError)) throw error
      isUnsaved.value = true
    }
  }

  function show(next: Opened): void {
    cancelSave()
    if (next.kind !== 'draft' || opened.value.kind !== 'draft') visit.value += 1
    opened.value = next
    visitor.value = next.kind === 'draft' ? '' : next.source
    isUnsaved.value = false
  }

  async function followAddress(): Promise<void> {
    const url = new URL(location.href)
    if (url.href === address) return
    const isSameQuery = address !== '' && new URL(address).search === url.search
    address = url.href
    // "Skip to content" and a heading's anchor only move about the page, but take the fragment.
    if (isSameQuery && document.getElementById(url.hash.slice(1))) {
      if (opened.value.kind !== 'draft') writeAddress()
      return
    }
    const next = await openAddress(url, data.examples, data.implementations)
    if (address === url.href) show(next)
  }

  function showDraft(): void {
    saveNow()
    history.pushState({}, '', location.pathname)
    address = location.href
    show({ kind: 'draft' })
  }

  function keepAsDraft(): void {
    const what = opened.value.kind === 'example' ? opened.value.example.name : 'a link’s program'
    draft.replace(visitor.value, `Before keeping ${what}`)
    showDraft()
  }

  const { onAfterRouteChange } = router
  onMounted(() => {
    void followAddress()
    // The router changes the query with no event, and a typed fragment gets past the router.
    router.onAfterRouteChange = (to) => followAddress().then(() => onAfterRouteChange?.(to))
    addEventListener('hashchange', followAddress)
  })
  onUnmounted(() => {
    cancelSave()
    router.onAfterRouteChange = onAfterRouteChange
    removeEventListener('hashchange', followAddress)
  })

  return { opened, visit, source, isChanged, isUnsaved, saveNow, showDraft, keepAsDraft }
}
