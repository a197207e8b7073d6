// Takes the README's picture from the built site: npx tsx scripts/screenshot-stepper.ts [site]
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { packageRoot } from '../src/catalogue/package-root.ts'
import { findChromium } from './site/chromium.ts'
import { serve } from '../src/workshop/book-server/serve.ts'

/** On the home page, this step has both kinds of arrow and a count that has just changed. */
const STEP = 3

const built = process.argv[2] ?? join(packageRoot, 'docs/.vitepress/dist')
if (!existsSync(join(built, 'index.html'))) {
  throw new Error(`There is no built site in ${built}. Run "npm run build" first.`)
}

const browser = await chromium.launch({ executablePath: findChromium({ ...process.env, CI: '1' }) })
const site = await serve(built)
try {
  const page = await browser.newPage({ deviceScaleFactor: 2, reducedMotion: 'reduce' })
  await page.goto(site.origin, { waitUntil: 'networkidle' })
  const stepper = page.getByRole('group', { name: 'Heap stepper' })
  await stepper.getByRole('slider').fill(String(STEP))
  await stepper.getByRole('slider').blur()
  await stepper.screenshot({ path: join(packageRoot, 'docs/stepper.png') })
} finally {
  await browser.close()
  site.close()
}
