import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer, STATUS_CODES, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import serveStatic from 'serve-static'

export interface Served {
  origin: string
  close(): void
}

/** Serves a folder, and nothing outside it, on the loopback address. Port 0 is any free one. */
export async function serve(folder: string, port = 0): Promise<Served> {
  const sendFile = serveStatic(folder, { extensions: ['html'] })
  const server = createServer((request, response) =>
    sendFile(request, response, (error) => void refuse(response, error?.status ?? 404, folder)),
  )
  await once(server.listen(port, '127.0.0.1'), 'listening')

  const bound = server.address() as AddressInfo
  return {
    origin: `http://${bound.address}:${bound.port}`,
    close: () => server.close().closeAllConnections(),
  }
}

async function refuse(response: ServerResponse, status: number, folder: string): Promise<void> {
  // A file that failed halfway through cannot be given another status.
  if (response.headersSent) return void response.destroy()

  const page =
    status === 404 ? await readFile(join(folder, '404.html')).catch(() => undefined) : undefined
  response.writeHead(status, { 'Content-Type': `text/${page ? 'html' : 'plain'}; charset=utf-8` })
  response.end(page ?? STATUS_CODES[status])
}
