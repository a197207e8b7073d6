// The catalogue refuses the whole book when one page is malformed. These read one chapter alone,
// so that work on it does not wait for the others.
import { posix } from 'node:path'
import type { Exercise } from '../workshop/catalogue.ts'
import { parseExercisePage } from '../workshop/exercise-page.ts'
import { packageRoot } from '../workshop/package-root.ts'
import { filesIn, readText } from './files.ts'

export function chapterFolders(root = packageRoot): string[] {
  return filesIn('chapters', '', root)
    .map((path) => posix.basename(path))
    .filter((name) => /^\d\d-/.test(name))
}

export function exercisesOf(chapter: string, root = packageRoot): Exercise[] {
  return filesIn(`chapters/${chapter}/exercises`, '.md', root).map((pagePath) => {
    const id = posix.basename(pagePath, '.md')
    return {
      ...parseExercisePage(readText(pagePath, root), pagePath),
      id,
      chapter,
      pagePath,
      starterPath: `exercises/${chapter}/${id}.ts`,
      testPath: `exercises/${chapter}/${id}.test.ts`,
      solutionPath: `solutions/${chapter}/${id}.ts`,
    }
  })
}
