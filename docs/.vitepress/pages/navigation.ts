// The top bar, the sidebar and the previous and next links, all derived from the folders.
import { posix } from 'node:path'
import type { DefaultTheme } from 'vitepress'
import { parse } from 'yaml'
import { exists, filesIn, readText } from '../../../src/catalogue/files.ts'
import { type Chapter, exercisesOf } from '../../../src/catalogue/catalogue.ts'
import { filesUnder } from '../../../src/site/book/files-under.ts'
import { withCode } from '../code/html.ts'
import { builtChapters, isExercisePage, linkTo } from './contents.ts'

interface Link {
  /** The theme takes it as HTML. */
  text: string
  link: string
}

const practicePages = ['docs/exercises.md', 'docs/playground.md', 'docs/playbook.md']

export function topBar(): DefaultTheme.NavItem[] {
  const first = writtenChapters().slice(0, 1)
  return [
    ...first.map((chapter) => ({
      text: 'Read',
      link: chapterLink(chapter).link,
      activeMatch: '^/chapters/',
    })),
    ...practicePages.map(pageLink),
  ]
}

export function sidebar(): DefaultTheme.SidebarItem[] {
  return [
    { text: 'Chapters', items: writtenChapters().map(chapterGroup) },
    { text: 'Practice', items: practicePages.map(pageLink) },
    ...docsGroups(),
  ]
}

/** Front matter that a page gets from its place in the book. */
export function navigationOf(file: string): Record<string, unknown> {
  // An exercise's subheadings would give its hints and solution away.
  if (isExercisePage(file)) return { outline: 2, aside: false, pageClass: 'exercise-page' }

  // A page offers its exercises as it goes, so it leads on to the next page of text.
  const pages = writtenChapters().flatMap((it) => [chapterLink(it), ...furtherPages(it)])
  const index = pages.findIndex(({ link }) => link === linkTo(file))
  if (index < 0) return {}
  return { prev: pages[index - 1] ?? false, next: pages[index + 1] }
}

export function textOf({ folder }: Chapter): string {
  return `chapters/${folder}/index.md`
}

export function writtenChapters(): Chapter[] {
  return builtChapters().filter((chapter) => exists(textOf(chapter)))
}

function chapterLink(chapter: Chapter): Link {
  const text = `<span class="chapter-number">${chapter.number}</span> ${withCode(chapter.title)}`
  return { text, link: linkTo(textOf(chapter)) }
}

/** The pages of a chapter's text that come after its first. */
function furtherPages({ folder }: Chapter): Link[] {
  return filesIn(`chapters/${folder}`, '.md')
    .filter((file) => !/\/(index|playbook|quiz|README)\.md$/.test(file))
    .map(pageLink)
}

function chapterGroup(chapter: Chapter): DefaultTheme.SidebarItem {
  const playbook = `chapters/${chapter.folder}/playbook.md`
  const items = exercisesOf(chapter.folder).map(({ title, pagePath }) => ({
    text: withCode(title),
    link: linkTo(pagePath),
  }))
  if (exists(playbook)) items.push({ text: 'Playbook', link: linkTo(playbook) })
  return { ...chapterLink(chapter), collapsed: true, items: [...furtherPages(chapter), ...items] }
}

/** One group for each folder. A page's `order` front matter moves it; the rest go by name. */
function docsGroups(): DefaultTheme.SidebarItem[] {
  const pages = filesUnder('docs', /^\.|^README\.md$/)
    .filter((file) => file.endsWith('.md'))
    .filter((file) => file !== 'docs/index.md' && !practicePages.includes(file))
    .sort((a, b) => orderOf(a) - orderOf(b))
  const subfolders = new Set(pages.map(posix.dirname).filter((folder) => folder !== 'docs'))

  return [...subfolders, 'docs']
    .map((folder) => ({
      text: folder === 'docs' ? 'Reference' : withCode(capitalised(posix.basename(folder))),
      items: pages.filter((file) => posix.dirname(file) === folder).map(pageLink),
    }))
    .filter(({ items }) => items.length > 0)
}

function orderOf(file: string): number {
  const frontMatter = /^---\n([^]*?)\n---\n/.exec(readText(file))?.[1] ?? ''
  return (parse(frontMatter) as { order?: number } | null)?.order ?? Number.MAX_SAFE_INTEGER
}

function pageLink(file: string): Link {
  const title = /^# (.+)$/m.exec(readText(file))?.[1]
  if (title === undefined) throw new Error(`${file}: it needs a "# Title" line.`)
  return { text: withCode(title), link: linkTo(file) }
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1)
}
