// The addresses of the pages in this build of the book, from its root.
import { readdirSync } from 'node:fs'
import { siteFolder } from '../../src/workshop/book-server/built-site.ts'

export function builtPages(): string[] {
  return readdirSync(siteFolder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.html'))
    .map((file) => `/${file.replaceAll('\\', '/')}`.replace(/index\.html$/, ''))
    .sort()
}

/** Checks that are too slow to run on everything take a sample, unless WHOLE_BOOK=1. */
export function sampleOf<T>(all: T[], sample: T[]): T[] {
  const stale = sample.filter((item) => !all.includes(item))
  if (stale.length > 0) throw new Error(`The book has no ${stale.join(', ')} to sample.`)
  return process.env.WHOLE_BOOK ? all : sample
}

/** A build that BOOK_CHAPTERS limits may lack the sample, and is small enough to check whole. */
export function sampleOfPages(all: string[], sample: string[]): string[] {
  return process.env.BOOK_CHAPTERS ? all : sampleOf(all, sample)
}
