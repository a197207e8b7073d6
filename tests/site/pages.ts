// The addresses of the pages in this build of the book, from its root.
import { readdirSync } from 'node:fs'
import { siteFolder } from '../../src/workshop/book-server/built-site.ts'

export function builtPages(): string[] {
  return readdirSync(siteFolder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.html'))
    .map((file) => `/${file.replaceAll('\\', '/')}`.replace(/index\.html$/, ''))
    .sort()
}
