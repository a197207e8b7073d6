// What the editor and the runner download. Only a page can import this: it hands a worker its files.
import urls from 'virtual:assets'

/** Sources, by path. */
export type Files = Record<string, string>

export function startWorker(name: 'compiler' | 'run' | 'types'): Worker {
  return new Worker(urls[name], { type: 'module', name })
}

/** The exercises, solutions, snapshots, suites and examples, by path from the project's root. */
export const bookFiles = downloader(urls['book-files'], "The book's code")

/** TypeScript's own declarations under `lib/`, and the library's under `types/`. */
export const typeFiles = downloader(urls['type-files'], 'The type declarations')

/** Downloads once, and again only after a failure. */
function downloader(url: string, what: string): () => Promise<Files> {
  let files: Promise<Files> | undefined

  async function download(): Promise<Files> {
    try {
      const response = await fetch(url)
      if (!response.ok) throw new Error(`the server answered ${response.status}`)
      return (await response.json()) as Files
    } catch (cause) {
      files = undefined
      const advice = 'Check your connection and try again, or reload the page.'
      throw new Error(`${what} could not be downloaded. ${advice}`, { cause })
    }
  }
  return () => (files ??= download())
}
