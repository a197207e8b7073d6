// Cards and lists that lead to exercises and playbook entries.
import { exists } from '../../../src/catalogue/files.ts'
import { exercisesOf, listExercises } from '../../../src/catalogue/catalogue.ts'
import type { Chapter, Exercise } from '../../../src/catalogue/catalogue.ts'
import { wrap } from '../code/html.ts'
import { linkTo } from '../pages/contents.ts'
import { textOf, writtenChapters } from '../pages/navigation.ts'
import type { Page } from '../pages/page.ts'
import type { ListedExercise } from '../theme/progress/listed-exercise.ts'
import { playbookEntries } from './symptoms.ts'

export function exercise(_page: Page, id: string): string {
  const all = listExercises()
  const found = all.find((candidate) => candidate.id === id)
  if (!found) {
    const ids = all.map((candidate) => candidate.id).join(', ') || 'none'
    throw new Error(`There is no exercise "${id}". There are: ${ids}.`)
  }
  return wrap(
    'div',
    'class="exercise-card"',
    `Your turn ${badge(found)}`,
    `[${found.title}](${linkTo(found.pagePath)})`,
    `In the browser, or with \`${watchCommand(found)}\``,
  )
}

export function exercises(page: Page): string {
  const playbook = playbookOf(page.chapter)
  const advice = `When a test fails and you cannot see why, look up the symptom in [this chapter's playbook](${linkTo(playbook)}).`
  return `${exerciseList(page.chapter)}\n\n${exists(playbook) ? advice : ''}`
}

/** The reader's progress, and then each chapter's list. */
export function allExercises(page: Page): string {
  const chapters = writtenChapters().filter(({ folder }) => exercisesOf(folder).length > 0)
  const all = chapters.flatMap(({ folder }) => exercisesOf(folder)).map(listed)
  page.use('progress/ProgressOverview.vue')
  return [
    `<ProgressOverview :exercises="${page.constant(all)}" />`,
    ...chapters.flatMap((chapter) => [heading(chapter), exerciseList(chapter.folder)]),
  ].join('\n\n')
}

export function allPlaybooks(page: Page): string {
  return writtenChapters()
    .filter(({ folder }) => exists(playbookOf(folder)))
    .map((chapter) => {
      const items = playbookEntries(page, chapter).map(({ link }) => `- ${link}`)
      return `${heading(chapter, '###')}\n\n${wrap('div', 'class="link-list"', items.join('\n'))}`
    })
    .join('\n\n')
}

export function chapters(): string {
  const items = writtenChapters().map(
    (chapter) =>
      `- [<span class="chapter-number">${chapter.number}</span> ${chapter.title}](${linkTo(textOf(chapter))})`,
  )
  return wrap('div', 'class="link-list"', items.join('\n'))
}

export function badge({ kind }: Exercise): string {
  return `<span class="kind">${kind}</span>`
}

export function watchCommand({ id }: Exercise): string {
  return `npm run learn -- watch ${id}`
}

function listed({ id, chapter, starterPath, isStage, title, pagePath }: Exercise): ListedExercise {
  const href = linkTo(pagePath)
  return { id, chapter, starterPath, isStage, title: title.replaceAll('`', ''), href }
}

function exerciseList(folder: string): string {
  const items = exercisesOf(folder).map(
    (item) => `- ${badge(item)} [${item.title}](${linkTo(item.pagePath)}) \`${item.id}\``,
  )
  return wrap('div', 'class="link-list"', items.join('\n'))
}

function heading({ number, title }: Chapter, level = '##'): string {
  return `${level} ${number}. ${title} {#chapter-${number}}`
}

function playbookOf(folder: string): string {
  return `chapters/${folder}/playbook.md`
}
