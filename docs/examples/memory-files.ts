// A browser has no disk, so in the playground this stands in for the little of `node:fs` that the
// book's examples use. Files are strings in a map. As in Node, each operation takes a moment.

const files = new Map<string, string>()

export class FileHandle {
  /** -1 once it is closed. */
  fd = 3
  readonly #path: string

  constructor(path: string) {
    this.#path = path
  }

  async stat(): Promise<{ size: number }> {
    await this.#operation()
    return { size: new TextEncoder().encode(readFileSync(this.#path, 'utf8')).length }
  }

  async appendFile(text: string): Promise<void> {
    await this.#operation()
    files.set(this.#path, readFileSync(this.#path, 'utf8') + text)
  }

  async close(): Promise<void> {
    this.fd = -1
    await aMoment()
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  async #operation(): Promise<void> {
    if (this.fd === -1) throw new Error('file closed')
    await aMoment()
  }
}

/** Opens a file to append to, and makes it if there is none. */
export const open: (path: string, flags: 'a') => Promise<FileHandle> = async (path) => {
  await aMoment()
  files.set(path, files.get(path) ?? '')
  return new FileHandle(path)
}

export const readFileSync: (path: string, encoding: 'utf8') => string = (path) => {
  const text = files.get(path)
  if (text === undefined) throw new Error(`There is no file ${path}.`)
  return text
}

export async function readFile(path: string, encoding: 'utf8'): Promise<string> {
  await aMoment()
  return readFileSync(path, encoding)
}

let scratchFiles = 0

/** A new path, whose file is deleted at the end of a `using` scope. */
export function scratchFile(): { path: string } & Disposable {
  const path = `scratch-${++scratchFiles}/build.log`
  return { path, [Symbol.dispose]: () => void files.delete(path) }
}

function aMoment(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve))
}
