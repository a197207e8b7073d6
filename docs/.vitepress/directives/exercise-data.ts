// What an exercise's page needs in order to run the tests and compare with the solution.
import { plainFileBefore, plainSolution } from '../../../src/catalogue/bodies.ts'
import { exists } from '../../../src/catalogue/files.ts'
import { isGenerated } from '../../../src/site/book/starters.ts'
import { exercisesOf, listChapters, listExercises } from '../../../src/catalogue/catalogue.ts'
import { starterSource, type Exercise } from '../../../src/catalogue/catalogue.ts'
import { builtChapters, linkTo } from '../pages/contents.ts'
import { textOf } from '../pages/navigation.ts'
import type { ExerciseData, PageLink, StageData } from '../theme/exercise/exercise-data.ts'

export function exerciseData(exercise: Exercise): ExerciseData {
  const { id, starterPath, testPath } = exercise
  const starter = starterSource(exercise)
  return {
    id,
    starterPath,
    testPath,
    starter,
    solution: plainSolution(exercise),
    preamble: (isGenerated(exercise) && /^(\/\/.*\n)+\n/.exec(starter)?.[0]) || '',
    hasMain: /^export (async )?function main\(/m.test(starter),
    stage: exercise.isStage ? stageData(exercise) : undefined,
    chapter: chapterLink(exercise),
    next: nextLink(exercise),
  }
}

function stageData(exercise: Exercise): StageData {
  const stages = listExercises().filter(({ isStage }) => isStage)
  const previous = stages[stages.findIndex(({ id }) => id === exercise.id) - 1]
  return {
    all: stages.map(({ id, starterPath, testPath, pagePath }) => {
      return { id, starterPath, testPath, href: linkTo(pagePath) }
    }),
    before: previous && plainFileBefore(exercise, previous),
  }
}

function chapterLink(exercise: Exercise): PageLink | undefined {
  const chapter = listChapters().find(({ folder }) => folder === exercise.chapter)
  if (!chapter || !exists(textOf(chapter))) return undefined
  return { text: `chapter ${chapter.number}, ${chapter.title}`, href: linkTo(textOf(chapter)) }
}

function nextLink({ id, chapter }: Exercise): PageLink | undefined {
  const onwards = builtChapters()
    .filter(({ folder }) => folder >= chapter)
    .slice(0, 2)
    .flatMap(({ folder }) => exercisesOf(folder))
  const next = onwards[onwards.findIndex((other) => other.id === id) + 1]
  return next && { text: next.title.replaceAll('`', ''), href: linkTo(next.pagePath) }
}
