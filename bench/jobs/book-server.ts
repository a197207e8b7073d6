import { spawn } from 'node:child_process'

/** Runs a server of the book on any free port, with Node's `args`, for as long as `use` takes. */
export async function withBook<T>(
  args: string[],
  use: (address: string) => Promise<T>,
): Promise<T> {
  const server = spawn(process.execPath, [...args, '--port', '0'], {
    env: { ...process.env, BOOK_CHAPTERS: '' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  try {
    const output = server.stdout.setEncoding('utf8').iterator({ destroyOnReturn: false })
    return await use(await addressOnceReady(output))
  } finally {
    server.kill()
  }
}

async function addressOnceReady(output: AsyncIterable<string>): Promise<string> {
  let text = ''
  for await (const chunk of output) {
    text += chunk
    const address = /(http:\/\/\S+\/)[^]*Ctrl\+C/.exec(text)?.[1]
    if (address) return address
  }
  throw new Error(`The book's server ended early:\n${text}`)
}
