// Lays out an exercise's page: the task and the editor in view, hints and solution folded.
// The listings of the starter and the solution are what a reader with scripts off sees, so they
// have no hover types: the editor finds its own.
import { posix } from 'node:path'
import { exercisesOf, solutionParts, solutionSource } from '../../../src/catalogue/catalogue.ts'
import type { Exercise } from '../../../src/catalogue/catalogue.ts'
import { readText } from '../../../src/catalogue/files.ts'
import { declarationsIn } from '../../../src/catalogue/regions.ts'
import { changeRows } from '../code/changes.ts'
import { linesOf } from '../code/highlight.ts'
import { wrap } from '../code/html.ts'
import { codeBlock, figure } from '../code/listing.ts'
import { untypedFileLines } from '../code/sources.ts'
import type { Page } from '../pages/page.ts'
import type { ExerciseData } from '../theme/exercise/exercise-data.ts'
import { excerpt, wholeFile } from './code.ts'
import { exerciseData } from './exercise-data.ts'
import { badge, watchCommand } from './lists.ts'

const components = ['ExercisePage', 'HintFold', 'SolutionFold']

export function exercisePage(page: Page): string {
  const exercise = exercisesOf(page.chapter).find(({ pagePath }) => pagePath === page.file)
  if (!exercise) throw new Error('This page is not in the catalogue of exercises.')
  const { title, task, hints, explanation } = exercise
  const data = exerciseData(exercise)
  const starter = wholeFile(exercise.starterPath, untypedFileLines)
  for (const name of components) page.use(`exercise/${name}.vue`)

  return wrap(
    'ExercisePage',
    `:exercise="${page.constant(data)}"`,
    wrap('div', 'class="eyebrow"', `${badge(exercise)} ${origin(data)}`),
    `# ${title}`,
    task,
    '## Hints',
    ...hints.map((hint, index) =>
      wrap('HintFold', `:number="${index + 1}" :total="${hints.length}"`, hint),
    ),
    '## Solution',
    wrap(
      'SolutionFold',
      '',
      explanation,
      wrap('template', '#listing', page.embed(solution(exercise))),
    ),
    wrap('template', '#starter', page.embed(codeBlock(starter))),
    wrap('template', '#note', note(exercise)),
  )
}

function origin({ id, chapter, stage }: ExerciseData): string {
  if (!chapter) return 'Exercise'
  const link = `[${chapter.text}](${chapter.href})`
  if (!stage) return `An exercise for ${link}`
  return `Stage ${stage.all.findIndex((it) => it.id === id) + 1} of ${stage.all.length}, in ${link}`
}

function note(exercise: Exercise): string {
  return [
    'Type errors are underlined as you write, but only the tests decide the verdict.',
    `To use your own editor, run \`${watchCommand(exercise)}\` in a clone.`,
    'It tells you which file to edit, and runs the same tests each time you save.',
  ].join(' ')
}

/** Only what the learner had to write, where the rest of the file was given. */
function solution(exercise: Exercise): string {
  if (exercise.fault) {
    const fix = changeRows(
      untypedFileLines(exercise.starterPath),
      linesOf(solutionSource(exercise)),
    )
    return figure(posix.basename(exercise.starterPath), 'the fix', codeBlock(fix))
  }
  const excerpts = solutionParts(exercise).flatMap((file) => {
    if (!exercise.cut || file === exercise.solutionPath) return excerpt(file, [], untypedFileLines)
    const declared = declarationsIn(readText(file))
    const names = exercise.cut.filter((name) => declared.has(name))
    return names.length > 0 ? excerpt(file, names, untypedFileLines) : []
  })
  // What is embedded must be one element.
  return `<div>${excerpts.join('')}</div>`
}
