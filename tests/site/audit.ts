// Finds sideways scroll and axe's serious faults, quickly enough to do so on every page.
//
// axe's time goes with the number of elements, and most of a page's are tokens of code. So it is
// shown one line for each kind of token, and judges each combination of colours once.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import type Axe from 'axe-core'
import type { Page } from 'playwright-core'

declare const axe: typeof Axe

interface Contrast {
  faults: string[]
  passed: string[]
}

const axeSource = readFileSync(
  createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
  'utf8',
)

const unscrolled = `
  pre, pre *, .cm-content, .cm-line, th, td {
    white-space: pre-wrap !important; overflow-wrap: anywhere; min-width: 0 !important;
  }
  .cm-content { flex-shrink: 1 !important }
  .editor-pane, .result-pane { height: auto !important; max-height: none !important; flex: none !important }
  .answer-pane, .replay-panel, .part-links { position: static !important }
  .answer-pane .replay-panel { width: 100% !important }
  pre, .cm-editor, .cm-scroller { max-height: none !important }`

/**
 * Leaves the page unfit for other use. It must have been opened with `reducedMotion: 'reduce'`, or
 * colours are read halfway through a fade. Share `passedLooks` among pages to skip repeats.
 */
export async function audit(page: Page, passedLooks = new Set<string>()): Promise<string[]> {
  const faults = await page.evaluate(findSidewaysScroll)
  await page.evaluate(removeRepeatedLines)
  await page.evaluate(axeSource)
  faults.push(...(await page.evaluate(checkAllButContrast)))

  // axe gives no verdict on text that is scrolled out of sight, as half of the code is on a phone.
  await page.addStyleTag({ content: unscrolled })
  await page.evaluate(freezeEditors)
  for (const scheme of ['light', 'dark']) {
    const found = await page.evaluate(checkContrast, { scheme, known: [...passedLooks] })
    for (const look of found.passed) passedLooks.add(look)
    faults.push(...found.faults)
  }
  return faults
}

// The functions below run in the page, so they can use nothing else from this file.

export function openFolds(): void {
  for (const fold of document.querySelectorAll('details')) fold.open = true
}

async function findSidewaysScroll(): Promise<string[]> {
  await document.fonts.ready
  const { scrollWidth, clientWidth } = document.documentElement
  return scrollWidth > clientWidth ? [`sideways scroll: ${scrollWidth} px in ${clientWidth}`] : []
}

/** Keeps each listing's longest line, so that it still scrolls, and any with markup not yet met. */
function removeRepeatedLines(): void {
  const kinds = new Map<string, number>()
  const kindsByElement = new Map<Element, number>()

  /** The same for two elements only if they and all their ancestors have the same tags. */
  function kindOf(element: Element | null): number {
    if (!element) return -1
    const known = kindsByElement.get(element)
    if (known !== undefined) return known
    const attributes = element
      .getAttributeNames()
      .map((name) => (name.startsWith('data-') ? name : `${name}=${element.getAttribute(name)}`))
    const markup = [kindOf(element.parentElement), element.tagName, hasWords(element), attributes]
    const kind = kinds.get(markup.join()) ?? kinds.size
    kinds.set(markup.join(), kind)
    kindsByElement.set(element, kind)
    return kind
  }

  function hasWords({ childNodes }: Element): boolean {
    return [...childNodes].some((node) => node instanceof Text && /[a-z\d]/i.test(node.data))
  }

  for (const listing of document.querySelectorAll('pre')) {
    const lines = [...listing.querySelectorAll('.line')]
    lines.sort((a, b) => b.textContent.length - a.textContent.length)
    for (const line of lines) {
      const kindsBefore = kinds.size
      for (const element of [line, ...line.querySelectorAll('*')]) kindOf(element)
      if (kinds.size > kindsBefore) continue
      if (line === lines[0]) line.replaceChildren(line.textContent)
      else line.remove()
    }
  }
}

async function checkAllButContrast(): Promise<string[]> {
  const { violations } = await axe.run({
    resultTypes: ['violations'],
    rules: { 'color-contrast': { enabled: false } },
    selectors: false,
    preload: false,
  })
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}

/** A live editor would redraw the text that `checkContrast` shortens. */
function freezeEditors(): void {
  for (const editor of document.querySelectorAll('.cm-editor')) {
    editor.replaceWith(editor.cloneNode(true))
  }
  for (const cursor of document.querySelectorAll('.cm-cursorLayer')) cursor.remove()
}

/** A look is all that contrast depends on: the text's colour and size, and every layer behind it. */
async function checkContrast(asked: { scheme: string; known: string[] }): Promise<Contrast> {
  document.documentElement.classList.toggle('dark', asked.scheme === 'dark')

  function isShown(element: Element): boolean {
    const isVisible = element.checkVisibility({ opacityProperty: true, visibilityProperty: true })
    return isVisible && element.getBoundingClientRect().width > 1
  }

  const isCode = (element: Element): boolean => element.closest('pre, .cm-content') !== null
  const looks = new Map<Element, string>()
  const met = new Set(asked.known)
  function collect(element: Element, behind: string): void {
    const style = getComputedStyle(element)
    // axe cannot judge text in a drawing.
    if (style.display === 'none' || element instanceof SVGElement) return
    const layer = `${style.backgroundColor} ${style.backgroundImage} ${style.opacity}`
    const layers = layer === 'rgba(0, 0, 0, 0) none 1' ? behind : `${behind} ${layer}`
    for (const child of element.childNodes) {
      if (child instanceof Element) collect(child, layers)
      if (!(child instanceof Text) || !/[a-z\d]/i.test(child.data)) continue
      const look = `${style.color} ${style.fontSize} ${style.fontWeight} on${layers}`
      if (met.has(look) || !isShown(element)) continue
      met.add(look)
      looks.set(element, look)
      // axe gives no verdict on a token that wraps.
      if (!isCode(element)) continue
      for (const text of element.childNodes) {
        if (text instanceof Text) text.data = text === child ? 'M' : ''
      }
    }
  }
  collect(document.documentElement, '')
  if (looks.size === 0) return { faults: [], passed: [] }

  // By default, axe gives no verdict on a one-letter token, or beside a line's number.
  const checks = { 'color-contrast': { options: { ignoreLength: true, ignorePseudo: true } } }
  const options = { runOnly: ['color-contrast'], elementRef: true, selectors: false, checks }
  const { passes, violations, incomplete } = await axe.run([...looks.keys()], options)
  const nodesOf = (results: Axe.Result[]): Axe.NodeResult[] => results.flatMap((it) => it.nodes)
  return {
    faults: [
      ...nodesOf(violations).map(
        ({ html, any }) => `color-contrast in ${asked.scheme}: ${html} ${any[0]?.message}`,
      ),
      ...nodesOf(incomplete)
        .filter(({ element }) => looks.has(element!) && isCode(element!))
        .map(({ html, any }) => `no verdict on code's contrast: ${html} ${any[0]?.message}`),
    ],
    passed: nodesOf(passes).flatMap(({ element }) => looks.get(element!) ?? []),
  }
}
