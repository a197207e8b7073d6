import type { Command } from 'commander'
import { parsePort, refusePort } from '../book-server/port.ts'
import type { Invocation } from '../terminal/invocation.ts'

const DEFAULT_PORT = 4173

export function addBookCommand(program: Command, invocation: Invocation): void {
  program
    .command('book')
    .description('serve the book to this computer alone; needs no network')
    .option('--port <number>', 'the port to listen on, or 0 for any free one', `${DEFAULT_PORT}`)
    .action(({ port }: { port: string }) => book(parsePort(port), invocation))
}

/** Returns once the server listens. The open server then keeps the process alive. */
async function book(port: number, { command }: Invocation): Promise<void> {
  const { builtSite } = await import('../book-server/built-site.ts')
  const { serve } = await import('../book-server/serve.ts')

  const { origin } = await serve(builtSite(), port).catch((error: Error) =>
    refusePort(error, port, `To take any free port: ${command} book --port 0`),
  )
  console.log(`The book is at ${origin}/\nPress Ctrl+C to stop.`)
}
