import { UsageError } from '../../catalogue/usage-error.ts'

const HIGHEST_PORT = 65535

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text)
  throw new UsageError(
    `"${text}" is not a port. Give a whole number up to ${HIGHEST_PORT}, or 0 for any free port.`,
  )
}

/** Throws a failure to listen again, in a reader's words where it is the port's fault. */
export function refusePort(error: NodeJS.ErrnoException, port: number, wayOut: string): never {
  if (error.code === 'EADDRINUSE') {
    throw new UsageError(
      `Port ${port} is in use, perhaps by the book in another terminal.\n${wayOut}`,
    )
  }
  if (error.code === 'EACCES') {
    throw new UsageError(`The system does not let you listen on port ${port}.\n${wayOut}`)
  }
  throw error
}
