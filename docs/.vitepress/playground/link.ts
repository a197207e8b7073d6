import { posix } from 'node:path'
import { exampleAddress } from '../../../src/site/browser/playground/address.ts'
import { escapeHtml } from '../code/html.ts'
import { routeOf } from '../pages/contents.ts'
import type { Page } from '../pages/page.ts'

/** `shown`, and under it a plain link that opens the example `id` in the playground. */
export function withPlaygroundLink(
  page: Page,
  shown: string,
  id: string,
  text = 'Open in the playground',
): string {
  // Relative, so that it holds under any base.
  const toRoot = posix.relative(posix.dirname(`/${routeOf(page.file)}`), '/') || '.'
  const href = escapeHtml(`${toRoot}/${exampleAddress(id)}`)
  return `${shown}\n\n${page.embed(`<div class="to-playground"><a href="${href}">${text}</a></div>`)}`
}
