import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { isAbsolute, relative, resolve } from 'node:path'
import { CatalogueError } from './catalogue-error.ts'
import { packageRoot } from './package-root.ts'

/** The form that the book's tools name a file by: a posix path from the root. */
export function bookPath(file: string, root = packageRoot): string {
  return (isAbsolute(file) ? relative(root, file) : file).replaceAll('\\', '/')
}

export function exists(file: string, root = packageRoot): boolean {
  return existsSync(resolve(root, file))
}

/** The file's text, with LF line ends whatever git made of them on Windows. */
export function readText(file: string, root = packageRoot): string {
  if (!exists(file, root)) throw new CatalogueError(`There is no file ${bookPath(file, root)}.`)
  return readFileSync(resolve(root, file), 'utf8').replaceAll('\r\n', '\n')
}

/** The files directly in a folder that end in `extension`. A missing folder has none. */
export function filesIn(folder: string, extension: string, root = packageRoot): string[] {
  if (!exists(folder, root)) return []
  return readdirSync(resolve(root, folder))
    .filter((name) => name.endsWith(extension))
    .sort()
    .map((name) => `${folder}/${name}`)
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** Runs `work`, and puts `place` in front of the message of any error. */
export async function within<T>(place: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    throw new Error(`${place}: ${messageOf(error)}`, { cause: error })
  }
}
