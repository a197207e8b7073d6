// Drawings of the heap, made from the events of a real run.
import { traceBytes, traceExample } from '../../../src/site/stepper/index.ts'
import { wrap } from '../code/html.ts'
import { codeBlock } from '../code/listing.ts'
import { fileLines } from '../code/sources.ts'
import type { Page } from '../pages/page.ts'
import { withPlaygroundLink } from '../playground/link.ts'

export async function stepper(page: Page, path: string): Promise<string> {
  const file = page.resolve(path)
  const code = page.embed(codeBlock(fileLines(file)))
  page.use('stepper/HeapStepper.vue')
  const shown = wrap('HeapStepper', `:trace="${page.constant(await traceExample(file))}"`, code)
  return withPlaygroundLink(page, shown, file)
}

export async function bytes(page: Page, path: string): Promise<string> {
  const file = page.resolve(path)
  page.use('stepper/ByteView.vue')
  const shown = `<ByteView :blocks="${page.constant(await traceBytes(file))}" />`
  return withPlaygroundLink(page, shown, file)
}
