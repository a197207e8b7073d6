import type { Command } from 'commander'
import { UsageError } from '../../catalogue/usage-error.ts'
import type { Invocation } from '../terminal/invocation.ts'

const DEFAULT_PORT = 4173
const HIGHEST_PORT = 65535

export function addBookCommand(program: Command, invocation: Invocation): void {
  program
    .command('book')
    .description('serve the book to this computer alone; needs no network')
    .option('--port <number>', 'the port to listen on, or 0 for any free one', `${DEFAULT_PORT}`)
    .action(({ port }: { port: string }) => book(parsePort(port), invocation))
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text)
  throw new UsageError(
    `"${text}" is not a port. Give a whole number up to ${HIGHEST_PORT}, or 0 for any free port.`,
  )
}

/** Returns once the server listens. The open server then keeps the process alive. */
async function book(port: number, { command }: Invocation): Promise<void> {
  const { builtSite } = await import('../book-server/built-site.ts')
  const { serve } = await import('../book-server/serve.ts')

  const { origin } = await serve(builtSite(), port).catch((error: NodeJS.ErrnoException) => {
    const wayOut = `To take any free port: ${command} book --port 0`
    if (error.code === 'EADDRINUSE') {
      throw new UsageError(
        `Port ${port} is in use, perhaps by the book in another terminal.\n${wayOut}`,
      )
    }
    if (error.code === 'EACCES') {
      throw new UsageError(`The system does not let you listen on port ${port}.\n${wayOut}`)
    }
    throw error
  })
  console.log(`The book is at ${origin}/\nPress Ctrl+C to stop.`)
}
