import { posix } from 'node:path'
import { readApi } from '../../../src/site/book/api.ts'
import { type Example, exampleAddress } from '../../../src/site/browser/playground/address.ts'
import type { Implementation } from '../../../src/site/browser/playground/implementations.ts'
import { escapeHtml } from '../code/html.ts'
import { routeOf } from '../pages/contents.ts'
import type { Page } from '../pages/page.ts'
import { fileExample } from './examples.ts'
import { listImplementations } from './implementations.ts'
import { stageNeeded } from './stage-needed.ts'

let implementations: Implementation[] | undefined
/** By source, since several pages may show one example. */
const needs = new Map<string, Promise<string | undefined>>()

/**
 * `shown`, and under it a plain link that opens the example `id` in the playground. A second link
 * opens it on the reader's file, and is hidden until that has reached the stage that it names.
 */
export async function withPlaygroundLink(
  page: Page,
  shown: string,
  id: string,
  text = 'Open in the playground',
): Promise<string> {
  // Relative, so that it holds under any base.
  const toRoot = posix.relative(posix.dirname(`/${routeOf(page.file)}`), '/') || '.'
  const href = (onOwn: boolean): string => escapeHtml(`${toRoot}/${exampleAddress(id, onOwn)}`)
  // The API reference's examples are about the library itself.
  const stage = id.startsWith('api/') ? undefined : await neededBy(fileExample(id))
  const onOwn = stage
    ? `<a href="${href(true)}" data-needs="${stage}" hidden>Run on your my-rc.ts</a>`
    : ''
  const links = `<div class="to-playground">${onOwn}<a href="${href(false)}">${text}</a></div>`
  return `${shown}\n\n${page.embed(links)}`
}

function neededBy(example: Example): Promise<string | undefined> {
  implementations ??= listImplementations(readApi())
  if (!needs.has(example.source)) needs.set(example.source, stageNeeded(example, implementations))
  return needs.get(example.source)!
}
