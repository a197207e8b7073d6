// Which files are pages, and where they are served. Paths are posix, from the project's root.
import { readdirSync } from 'node:fs'
import { type Chapter, listChapters } from '../../../src/catalogue/catalogue.ts'
import { packageRoot } from '../../../src/catalogue/package-root.ts'

/** The chapters of this build: all, or those that BOOK_CHAPTERS names (`03,04` or `none`). */
export function builtChapters(): Chapter[] {
  const chapters = listChapters()
  const wanted = process.env.BOOK_CHAPTERS
  if (!wanted) return chapters
  if (wanted === 'none') return []

  const numbers = wanted.split(',').map((name) => {
    const chapter = chapters.find(({ number }) => number === Number.parseInt(name, 10))
    if (chapter) return chapter.number
    const folders = chapters.map(({ folder }) => folder).join(', ')
    throw new Error(`BOOK_CHAPTERS: there is no chapter "${name}". The chapters are ${folders}.`)
  })
  return chapters.filter(({ number }) => numbers.includes(number))
}

/** Whether a path lies in a chapter that BOOK_CHAPTERS leaves out. */
export function isLeftOut(path: string): boolean {
  const folder = chapterFolderOf(path)
  if (!process.env.BOOK_CHAPTERS || !folder) return false
  return !builtChapters().some((chapter) => chapter.folder === folder)
}

export function chapterFolderOf(path: string): string | undefined {
  return /^chapters\/([^/]+)\//.exec(path)?.[1]
}

export function isExercisePage(file: string): boolean {
  return /^chapters\/[^/]+\/exercises\/[^/]+\.md$/.test(file)
}

/** Globs for the markdown that is not a page. */
export function excludedSources(): string[] {
  const otherFolders = readdirSync(packageRoot).filter((name) => !/^(chapters|docs)$/.test(name))
  const leftOut = listChapters()
    .map(({ folder }) => `chapters/${folder}/`)
    .filter(isLeftOut)
  return [
    '*.md',
    '**/README.md',
    'chapters/*/quiz.md',
    ...otherFolders.map((name) => `${name}/**`),
    ...leftOut.map((folder) => `${folder}**`),
  ]
}

export function routeOf(file: string): string {
  return file.replace(/^docs\//, '')
}

/** A page's address, as the theme and markdown links take it: before the site's base is added. */
export function linkTo(file: string): string {
  return `/${routeOf(file)}`.replace(/\/index\.md$/, '/').replace(/\.md$/, '.html')
}
