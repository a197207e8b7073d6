// What the sections that measure the site need.
import { ensureSite } from '../scripts/site/build-site.ts'
import { locateChromium } from '../scripts/site/chromium.ts'

export function requireBrowser(): string {
  const browser = locateChromium()
  if (browser) return browser
  throw new Error(
    'The sections "page" and "start" need Chromium. Install it, or set CHROMIUM_PATH.',
  )
}

/** Builds it if it is stale, whatever BOOK_CHAPTERS says. */
export async function requireWholeSite(): Promise<void> {
  const { succeeded, log } = await ensureSite({}, () => console.error('Building the site…'))
  if (!succeeded) throw new Error(`The site does not build.\n${log}`)
}
