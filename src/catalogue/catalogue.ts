// The chapters and exercises, derived from the folders: adding one edits no list.
import { existsSync, readdirSync } from 'node:fs'
import { join, posix } from 'node:path'
import { CatalogueError } from './catalogue-error.ts'
import { parseExercisePage, type ExercisePage } from './exercise-page.ts'
import { readText } from './files.ts'
import { packageRoot } from './package-root.ts'
import { joinedSource, partsOf } from './parts.ts'

export interface Chapter {
  /** `03-weak` */
  folder: string
  number: number
  title: string
}

/** Paths are posix paths from the package's root. */
export interface Exercise extends ExercisePage {
  /** The file name, unique in the book. */
  id: string
  /** The chapter's folder name. */
  chapter: string
  starterPath: string
  testPath: string
  solutionPath: string
  pagePath: string
  /** Whether it is a build exercise whose answer is the whole of MyRc so far. */
  isStage: boolean
}

export function listChapters(root = packageRoot): Chapter[] {
  return chapterFolders(root).map((folder) => ({
    folder,
    number: Number.parseInt(folder, 10),
    title: chapterTitle(folder, root),
  }))
}

/** Every exercise, in the book's order. */
export function listExercises(root = packageRoot): Exercise[] {
  const exercises = chapterFolders(root).flatMap((folder) => exercisesOf(folder, root))
  refuseTwins(exercises, 'id')
  return exercises
}

/** The file that holds the solution's code: a snapshot, if the solution only points at one. */
export function solutionSourcePath(
  exercise: Pick<Exercise, 'solutionPath'>,
  root = packageRoot,
): string {
  const code = readText(exercise.solutionPath, root).replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
  const target = /^export \* from '(\.[^']+)'$/.exec(code.trim())?.[1]
  return target ? posix.join(posix.dirname(exercise.solutionPath), target) : exercise.solutionPath
}

/** The files whose code is in the solution. There are several if it points at an `index.ts`. */
export function solutionParts(
  exercise: Pick<Exercise, 'solutionPath'>,
  root = packageRoot,
): string[] {
  return partsOf(solutionSourcePath(exercise, root), root)
}

/** A file that passes when it is saved as the learner's. */
export function solutionSource(exercise: Exercise, root = packageRoot): string {
  return joinedSource(solutionSourcePath(exercise, root), root)
}

export function starterSource(exercise: Exercise, root = packageRoot): string {
  return readText(exercise.starterPath, root)
}

export function chapterFolders(root = packageRoot): string[] {
  return readdirSync(join(root, 'chapters'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && /^\d\d-/.test(entry.name))
    .map((entry) => entry.name)
    .sort()
}

function chapterTitle(folder: string, root: string): string {
  const page = `chapters/${folder}/index.md`
  // A chapter's code and exercises can be written, and tested, before its text.
  if (!existsSync(join(root, page))) return folder
  const title = /^# (.+)$/m.exec(readText(page, root))?.[1]
  if (title === undefined) throw new CatalogueError(`${page}: it needs a "# Title" line.`)
  return title.trim()
}

/** One chapter alone, so that a malformed page elsewhere does not stop work on it. */
export function exercisesOf(chapter: string, root = packageRoot): Exercise[] {
  const folder = `chapters/${chapter}/exercises`
  if (!existsSync(join(root, folder))) return []

  const exercises = readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name): Exercise => {
      const id = name.slice(0, -'.md'.length)
      const pagePath = `${folder}/${name}`
      if (!isExerciseId(id)) {
        throw new CatalogueError(`${pagePath}: an id is lower-case words joined by hyphens.`)
      }
      const page = parseExercisePage(readText(pagePath, root), pagePath)
      const solutionPath = `solutions/${chapter}/${id}.ts`
      const isSnapshot =
        existsSync(join(root, solutionPath)) &&
        solutionParts({ solutionPath }, root).some((file) => file.endsWith('/my-rc.ts'))
      return {
        id,
        chapter,
        ...page,
        starterPath: `exercises/${chapter}/${id}.ts`,
        testPath: `exercises/${chapter}/${id}.test.ts`,
        solutionPath,
        pagePath,
        isStage: page.kind === 'build' && isSnapshot,
      }
    })
  refuseTwins(exercises, 'order')
  return exercises.sort((a, b) => a.order - b.order)
}

export function isExerciseId(text: string): boolean {
  return /^[a-z0-9]+(-[a-z0-9]+)*$/.test(text)
}

function refuseTwins(exercises: Exercise[], key: 'id' | 'order'): void {
  for (const exercise of exercises) {
    const first = exercises.find((other) => other[key] === exercise[key])
    if (first && first !== exercise) {
      throw new CatalogueError(
        `${first.pagePath} and ${exercise.pagePath} have the same ${key}, ${exercise[key]}.`,
      )
    }
  }
}
