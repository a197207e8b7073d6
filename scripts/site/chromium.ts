import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import which from 'which'

const commands = [
  // Chromium with no window code. It opens a page in about two thirds of the time.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
]

/**
 * The browser for the site's tests. With none, a developer gets a warning and the tests are
 * skipped; under CI that would pass unseen, so it is an error.
 */
export function findChromium(env = process.env, places = usualPlaces()): string | undefined {
  const found = locateChromium(env, places)
  if (found) return found

  const advice = 'Install Chromium or Chrome, or set CHROMIUM_PATH.'
  if (env.CI) throw new Error(`CI must test the site in a browser, and found none. ${advice}`)
  process.stderr.write(`\nSKIPPED: the site was NOT tested in a browser. ${advice}\n\n`)
  return undefined
}

export function locateChromium(env = process.env, places = usualPlaces()): string | undefined {
  if (env.CHROMIUM_PATH) {
    if (existsSync(env.CHROMIUM_PATH)) return env.CHROMIUM_PATH
    throw new Error(`CHROMIUM_PATH is ${env.CHROMIUM_PATH}, but there is no such file.`)
  }
  const onPath = commands.flatMap(
    (name) => which.sync(name, { nothrow: true, path: env.PATH }) ?? [],
  )
  return [...onPath, ...places].find((path) => existsSync(path))
}

function usualPlaces(): string[] {
  const { PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFiles32 } = process.env
  const windows = [PROGRAMFILES, programFiles32, LOCALAPPDATA].flatMap((folder) =>
    ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap(
      (program) => (folder ? join(folder, program) : []),
    ),
  )
  return [
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    ...windows,
    chromium.executablePath(),
  ]
}
