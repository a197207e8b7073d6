import type { Page } from '../pages/page.ts'

export function playground(page: Page): string {
  page.use('playground/PlaygroundPage.vue')
  return '<PlaygroundPage />'
}
