// Readers get the built site, because the live preview compiles each page as it is opened.
import { Command, Option } from 'commander'
import { siteFolder } from '../../src/workshop/book-server/built-site.ts'
import { parsePort, refusePort } from '../../src/workshop/book-server/port.ts'
import { serve, type Served } from '../../src/workshop/book-server/serve.ts'
import { ensureSite } from './build-site.ts'
import { BUILD_NOTICE, secondsSince, withProgress } from './progress.ts'

/** A browser keeps a reader's work under the origin, so these defaults must never change. */
export function startCommand(): Command {
  return new Command('npm start --')
    .description('Serves the book, and builds it first if its sources have changed.')
    .option('--port <number>', 'the port to listen on, or 0 for any free one', parsePort, 5173)
    .addOption(
      new Option('--host [name]', 'the address to listen on; with no name, all of them')
        .default('localhost')
        .preset('0.0.0.0'),
    )
    .showHelpAfterError('For a live preview, with the options of VitePress: npm run dev')
}

/** Listens before it builds, so that a taken port is reported at once and the address answers. */
export async function startBook({ port, host }: { port: number; host: string }): Promise<Served> {
  const began = performance.now()
  let isBuilt = false
  const standIn = (): string | undefined => (isBuilt ? undefined : waitingPage(began))
  const served = await serve(siteFolder, port, { host, standIn }).catch((error: Error) =>
    refusePort(error, port, wayOut(port)),
  )
  console.log(`The book is at ${served.origin}/`)

  const env = { BOOK_CHAPTERS: process.env.BOOK_CHAPTERS ?? '' }
  const { succeeded, log } = await withProgress((onStale) => ensureSite(env, onStale)).catch(
    (error: Error) => ({ succeeded: false, log: error.message }),
  )
  if (!succeeded) {
    served.close()
    throw new Error(
      `${log.trim()}\nThe book does not build. "npm run dev" shows the pages that do.`,
    )
  }
  isBuilt = true
  if (env.BOOK_CHAPTERS) console.log(`It is partial: BOOK_CHAPTERS=${env.BOOK_CHAPTERS}.`)
  console.log('It is ready. Press Ctrl+C to stop.')
  return served
}

function wayOut(port: number): string {
  return (
    `Your browser keeps your answers apart for each port, so free port ${port} if you can.\n` +
    'To use another all the same: npm start -- --port <number>'
  )
}

function waitingPage(began: number): string {
  return `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>Building Reinventing Rc</title>
<main style="max-width: 34em; margin: 20vh auto; padding: 1em; font: 1.1em/1.5 system-ui">
<h1>Reinventing Rc</h1>
<p>${BUILD_NOTICE}</p>
<p>${secondsSince(began)} s so far. The book opens here when it is ready, with any answers that you
have saved. If the build fails, the terminal says why.</p>
</main>`
}
