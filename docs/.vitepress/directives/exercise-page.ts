// Lays out an exercise's page: the task and the starter in view, hints and solution folded.
import { posix } from 'node:path'
import { listChapters, solutionSourcePath } from '../../../src/workshop/catalogue.ts'
import type { Exercise } from '../../../src/workshop/catalogue.ts'
import { changeRows } from '../code/changes.ts'
import { fold, wrap } from '../code/html.ts'
import { codeBlock, figure } from '../code/listing.ts'
import { fileLines } from '../code/sources.ts'
import { exercisesOf, exists, linkTo } from '../pages/contents.ts'
import { textOf } from '../pages/navigation.ts'
import type { Page } from '../pages/page.ts'
import { excerpt, wholeFile } from './code.ts'
import { badge, watchCommand } from './lists.ts'

const longestOpenStarter = 60

export function exercisePage(page: Page): string {
  const exercise = exercisesOf(page.chapter).find(({ pagePath }) => pagePath === page.file)
  if (!exercise) throw new Error('This page is not in the catalogue of exercises.')
  const { title, task, hints, explanation } = exercise

  return [
    wrap('div', 'class="eyebrow"', `${badge(exercise)} ${origin(exercise)}`),
    `# ${title}`,
    task,
    '## The starter',
    starter(page, exercise),
    '## Run the tests',
    'Run this in a clone. It tells you which file to edit, and tests it each time you save.',
    `\`\`\`sh\n${watchCommand(exercise)}\n\`\`\``,
    '## Hints',
    ...hints.map((hint, index) =>
      fold(`Hint ${index + 1} <small>of ${hints.length}</small>`, hint, 'hint'),
    ),
    '## Solution',
    fold('Show the solution', `${explanation}\n\n${page.embed(solution(exercise))}`, 'solution'),
  ].join('\n\n')
}

function origin(exercise: Exercise): string {
  const chapter = listChapters().find(({ folder }) => folder === exercise.chapter)
  if (!chapter || !exists(textOf(chapter))) return 'Exercise'
  return `An exercise for [chapter ${chapter.number}, ${chapter.title}](${linkTo(textOf(chapter))})`
}

function starter(page: Page, { id, starterPath }: Exercise): string {
  const rows = wholeFile(starterPath)
  if (rows.length <= longestOpenStarter) return page.embed(excerpt(starterPath))
  const summary = `<code>${id}.ts</code> <small>${rows.length} lines</small>`
  return fold(summary, page.embed(codeBlock(rows)))
}

/** Only what the learner had to write, where the rest of the file was given. */
function solution(exercise: Exercise): string {
  const file = solutionSourcePath(exercise)
  if (exercise.fault) {
    const fix = changeRows(fileLines(exercise.starterPath), fileLines(file))
    return figure(posix.basename(exercise.starterPath), 'the fix', codeBlock(fix))
  }
  return excerpt(file, file === exercise.solutionPath ? [] : exercise.cut)
}
