// From the folders on the command line to the learners and their workspaces.
import { existsSync, lstatSync, readdirSync, statSync, type Stats } from 'node:fs'
import { basename, dirname, join, resolve, sep } from 'node:path'
import { chapterFolders } from '../../catalogue/catalogue.ts'
import { OWN_FILE } from '../../runner/workspace/layout.ts'
import { quoted, shownPath, type Invocation } from '../terminal/invocation.ts'
import { UsageError } from '../../catalogue/usage-error.ts'
import { oneLine } from './plain-text.ts'

export interface Submission {
  name: string
  /** The folder that holds the chapters' folders. */
  workspace: string
}

/** Unpacking an archive adds a level or two. */
const SEARCH_DEPTH = 3
const LITTER = /^(\..*|node_modules|__MACOSX)$/
/** In a clone of the book, these hold chapter folders too, and none is the learner's work. */
const BOOK_FOLDERS = ['chapters', 'exercises', 'solutions']

/** `note` hears of every guess, and of every argument that is left out. */
export function findSubmissions(
  args: string[],
  invocation: Invocation,
  note: (message: string) => void,
): Submission[] {
  const shown = (path: string): string => oneLine(shownPath(path, invocation))
  const paths = new Set(args.flatMap((arg) => expand(resolve(invocation.cwd, arg), arg)))
  const folders = [...paths].filter((path) => {
    const reason = reasonToSkip(path)
    if (reason) note(`Skipped ${shown(path)}: ${reason}.`)
    return !reason
  })
  if (folders.length === 0) {
    throw new UsageError('There is no folder to grade. Give one folder for each learner.')
  }

  const chapters = chapterFolders()
  const found = folders.map((folder) => workspacesIn(folder, chapters, SEARCH_DEPTH))
  if (found.every((workspaces) => workspaces.length > 1)) {
    const folder = shown(folders[0]!)
    throw new UsageError(
      `${folder} holds ${found[0]!.length} workspaces, and a learner has one.\n` +
        `If it is the class: ${invocation.command} grade ${quoted(folder)}/*`,
    )
  }

  return folders.map((folder, index) => {
    const [first, ...others] = found[index]!
    if (first === undefined) {
      note(`${shown(folder)} holds no workspace, so its exercises count as missing.`)
    } else if (others.length > 0) {
      const list = [first, ...others].map(shown).join(', ')
      note(`${shown(folder)} holds several workspaces, so none is graded. Choose from: ${list}`)
    } else if (first !== folder) {
      note(`${shown(folder)}: grading the workspace in ${shown(first)}.`)
    }
    const workspace = first !== undefined && others.length === 0 ? first : folder
    return { name: nameOf(folder, folders), workspace }
  })
}

/** The shells of Windows leave `class/*` to the program. */
function expand(path: string, arg: string): string[] {
  const siblings = entriesOf(dirname(path))
  // A link that leads nowhere is among its folder's entries, and is skipped like any stray file.
  if (existsSync(path) || siblings.includes(basename(path))) return [path]
  if (basename(path) !== '*' || !isFolder(dirname(path))) {
    throw new UsageError(`There is no folder "${oneLine(arg)}".`)
  }
  return siblings.filter((name) => !name.startsWith('.')).map((name) => join(dirname(path), name))
}

function reasonToSkip(path: string): string | undefined {
  if (isFolder(path)) return basename(path) === '__MACOSX' ? 'it is left by unzipping' : undefined
  return /\.(zip|tgz|tar|gz|7z|rar)$/i.test(path) ? 'unpack it first' : 'it is not a folder'
}

/** Goes by the chapters' folders and the own file, since the hidden folder is often lost on the way. */
function workspacesIn(folder: string, chapters: string[], depth: number): string[] {
  const names = entriesOf(folder)
  if ([...chapters, OWN_FILE].some((name) => names.includes(name))) return [folder]
  if (depth === 0) return []
  const isClone = BOOK_FOLDERS.every((name) => names.includes(name))
  return names
    .filter((name) => !LITTER.test(name) && !(isClone && BOOK_FOLDERS.includes(name)))
    .map((name) => join(folder, name))
    .filter((path) => isFolder(path, lstatSync))
    .flatMap((path) => workspacesIn(path, chapters, depth - 1))
}

/** The folder's name, with as many of its parents as it takes to tell it from the others. */
function nameOf(folder: string, all: string[]): string {
  const tail = (path: string, parts: number): string => path.split(sep).slice(-parts).join('/')
  let parts = 1
  const sharesName = (other: string): boolean =>
    other !== folder && tail(other, parts) === tail(folder, parts)
  while (all.some(sharesName)) parts += 1
  return tail(folder, parts)
}

function isFolder(path: string, stat: (path: string) => Stats = statSync): boolean {
  try {
    return stat(path).isDirectory()
  } catch {
    return false
  }
}

/** An unreadable folder stops nobody else's grading: each of its files gets the reason. */
function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).sort()
  } catch {
    return []
  }
}
