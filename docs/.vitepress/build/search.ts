import type { MarkdownEnv, MarkdownRenderer } from 'vitepress'
import { parseExercisePage } from '../../../src/catalogue/exercise-page.ts'
import { apiText } from '../directives/api.ts'
import { isExercisePage } from '../pages/contents.ts'
import { findParts } from './expand.ts'

/** What the search indexes: a page's prose. Of an exercise that is the task, and no spoiler. */
export function searchableHtml(
  source: string,
  env: MarkdownEnv,
  markdown: MarkdownRenderer,
): string {
  const text = isExercisePage(env.relativePath) ? taskOf(source, env.relativePath) : source
  const parts = findParts(text, markdown)
  const prose = text
    .split('\n')
    .filter((_, line) => !parts.some(({ start, end }) => start <= line && line < end))
  if (parts.some((part) => part.text === '@api')) prose.push(apiText())
  return markdown.render(prose.join('\n'), env)
}

function taskOf(source: string, file: string): string {
  const { title, task } = parseExercisePage(source, file)
  return `# ${title}\n\n${task}`
}
