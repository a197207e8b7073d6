import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer, STATUS_CODES, type ServerResponse } from 'node:http'
import { type AddressInfo, isIPv6 } from 'node:net'
import { join } from 'node:path'
import serveStatic from 'serve-static'

export interface Served {
  origin: string
  close(): void
}

export interface ServeOptions {
  /** The loopback address, unless another is named. */
  host?: string
  /** While this gives a page, every request gets that page, and the browser keeps asking. */
  standIn?: () => string | undefined
}

/** Serves a folder, and nothing outside it. Port 0 is any free one. */
export async function serve(
  folder: string,
  port = 0,
  { host = '127.0.0.1', standIn }: ServeOptions = {},
): Promise<Served> {
  const sendFile = serveStatic(folder, { extensions: ['html'] })
  const server = createServer((request, response) => {
    const page = standIn?.()
    if (page) return askToWait(response, page)
    sendFile(request, response, (error) => void refuse(response, error?.status ?? 404, folder))
  })
  await once(server.listen(port, host), 'listening')

  const bound = server.address() as AddressInfo
  return {
    origin: `http://${isIPv6(host) ? `[${host}]` : host}:${bound.port}`,
    close: () => server.close().closeAllConnections(),
  }
}

function askToWait(response: ServerResponse, page: string): void {
  response.writeHead(503, {
    'Content-Type': 'text/html; charset=utf-8',
    'Cache-Control': 'no-store',
    Refresh: '2',
  })
  response.end(page)
}

async function refuse(response: ServerResponse, status: number, folder: string): Promise<void> {
  // A file that failed halfway through cannot be given another status.
  if (response.headersSent) return void response.destroy()

  const page =
    status === 404 ? await readFile(join(folder, '404.html')).catch(() => undefined) : undefined
  response.writeHead(status, { 'Content-Type': `text/${page ? 'html' : 'plain'}; charset=utf-8` })
  response.end(page ?? STATUS_CODES[status])
}
