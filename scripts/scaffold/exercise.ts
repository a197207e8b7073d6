import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { WrongAnswer } from '../../chapters/fault.ts'
import { chapterFolders, isExerciseId, listExercises } from '../../src/catalogue/catalogue.ts'
import { exists } from '../../src/catalogue/files.ts'
import { packageRoot } from '../../src/catalogue/package-root.ts'
import { mistake, page, solution, starter, tests } from './sample.ts'

export interface NewExercise {
  chapter: string
  id: string
  kind: string
}

/** Writes a small working exercise as the last of its chapter: all four files, or none. */
export function scaffoldExercise(
  { chapter, id, kind }: NewExercise,
  root = packageRoot,
): { paths: string[]; wrongAnswer: WrongAnswer } {
  const chapters = chapterFolders(root)
  if (!chapters.includes(chapter)) {
    throw new Error(`There is no chapter ${chapter}. The chapters are ${chapters.join(', ')}.`)
  }
  if (!isExerciseId(id)) {
    throw new Error(`"${id}" cannot be an id. An id is lower-case words joined by hyphens.`)
  }
  const exercises = listExercises(root)
  const twin = exercises.find((it) => it.id === id)
  if (twin) throw new Error(`The id ${id} is taken, by ${twin.pagePath}.`)

  const orders = exercises.filter((it) => it.chapter === chapter).map((it) => it.order)
  const file = `solutions/${chapter}/${id}.ts`
  const files = {
    [`chapters/${chapter}/exercises/${id}.md`]: page(id, kind, Math.max(0, ...orders) + 1),
    [`exercises/${chapter}/${id}.ts`]: starter,
    [`exercises/${chapter}/${id}.test.ts`]: tests(id),
    [file]: solution,
  }
  writeNew(files, root)
  return {
    paths: Object.keys(files),
    wrongAnswer: { id: `${id}-mistake`, file, ...mistake, rejectedBy: [id] },
  }
}

function writeNew(files: Record<string, string>, root: string): void {
  const inTheWay = Object.keys(files).find((path) => exists(path, root))
  if (inTheWay) throw new Error(`${inTheWay} is there already, so nothing was written.`)

  const written: string[] = []
  try {
    for (const [path, text] of Object.entries(files)) {
      const file = join(root, path)
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, text, { flag: 'wx' })
      written.push(file)
    }
  } catch (error) {
    // A page without its files would break the book, and take the id.
    for (const file of written) rmSync(file)
    throw error
  }
}
