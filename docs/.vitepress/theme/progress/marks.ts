// Marks each link to an exercise as passed or started, and shows the links to examples that the
// reader's file can run. Every page loads this, so it stays small.
// It writes to the DOM after hydration, because the server cannot know what a reader has done.
import { onContentUpdated } from 'vitepress'
import { onMounted } from 'vue'
import { peek, standings, type Standing } from '../../../../src/site/browser/store/standing.ts'
import { OWN } from '../../../../src/site/browser/store/work.ts'
import { data as stages } from './stages.data.ts'

const LINK = 'a[href*="/exercises/"]'

let read = peek

export function useMarks(): void {
  onContentUpdated(() => showMarks())
  onMounted(() => onOtherTabs(() => showMarks()))
}

/** A page in the back-forward cache hears no storage events, so it looks when it comes back. */
export function onOtherTabs(listener: () => void): void {
  for (const event of ['storage', 'pageshow']) addEventListener(event, listener)
}

/** The store takes over as `source` once it is loaded, as it knows of work that is not saved. */
export function showMarks(source = read): void {
  read = source
  const standingOf = standings(read, stages)
  function standingAt(link: Element): Standing {
    const id = /\/exercises\/([^/]+)\.html$/.exec(link.getAttribute('href') ?? '')?.[1]
    return id ? standingOf(id) : undefined
  }

  const { reached = [] } = read(OWN)
  for (const link of document.querySelectorAll<HTMLElement>('.to-playground [data-needs]')) {
    link.hidden = !reached.includes(link.dataset.needs!)
  }

  const places = ':is(.VPSidebar, .exercise-card, .link-list)'
  for (const link of document.querySelectorAll(`${places} ${LINK}`)) {
    const standing = standingAt(link)
    mark(link, standing, '', `(${standing})`)
  }
  for (const chapter of document.querySelectorAll('.VPSidebarItem.level-1')) {
    const all = [...chapter.querySelectorAll(LINK)].map(standingAt)
    const passed = all.filter((it) => it === 'passed').length
    const kind = passed === all.length ? 'count complete' : 'count'
    const link = chapter.querySelector('a')
    const spoken = `(${passed} of ${all.length} passed)`
    if (link) mark(link, all.some(Boolean) ? kind : undefined, `${passed}/${all.length}`, spoken)
  }
}

function mark(link: Element, kind: string | undefined, shown: string, spoken: string): void {
  const old = link.querySelector('.progress-mark')
  if (!kind) return old?.remove()
  const span = old ?? link.appendChild(document.createElement('span'))
  span.className = `progress-mark ${kind}`
  span.setAttribute('role', 'img')
  span.setAttribute('aria-label', spoken)
  span.setAttribute('title', spoken.slice(1, -1))
  span.textContent = shown
}
