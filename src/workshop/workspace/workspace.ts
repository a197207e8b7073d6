import { copyFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { starterSource, type Exercise } from '../../catalogue/catalogue.ts'
import { packageRoot } from '../../catalogue/package-root.ts'
import {
  backupOf,
  fileOf,
  isOwn,
  OWN_STARTER,
  PROGRESS,
  STATE,
  tsconfigText,
  TYPES,
  type Way,
} from '../../runner/workspace/layout.ts'
import { wayOf } from './way.ts'

/** The folders of `dist` that no answer can import. */
const MACHINERY = /^(catalogue|runner|workshop)\b/

/** The workspace that holds `folder`, if one does. */
export function findWorkspace(folder: string): string | undefined {
  if (existsSync(join(folder, STATE))) return folder
  return dirname(folder) === folder ? undefined : findWorkspace(dirname(folder))
}

export function progressPath(root: string): string {
  return join(root, PROGRESS)
}

export function backupPath(root: string, { id }: Pick<Exercise, 'id'>, number: number): string {
  return join(root, backupOf(id, number))
}

/** What the exercise's file holds before the learner has touched it. */
export function starterOf(exercise: Exercise, way: Way): string {
  return isOwn(exercise, way) ? OWN_STARTER : starterSource(exercise)
}

/** Writes what the workspace lacks, and returns the exercises whose file it added. */
export function fillWorkspace(root: string, exercises: Exercise[]): Exercise[] {
  const way = wayOf(root)
  copyDeclarations(join(root, TYPES))
  writeIfAbsent(join(root, 'tsconfig.json'), tsconfigText())
  const added = exercises
    .filter((it) => writeIfAbsent(join(root, fileOf(it, way)), starterOf(it, way)))
    .map((it) => fileOf(it, way))
  return exercises.filter((it) => added.includes(fileOf(it, way)))
}

function writeIfAbsent(path: string, text: string): boolean {
  mkdirSync(dirname(path), { recursive: true })
  try {
    writeFileSync(path, text, { flag: 'wx' })
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false
    throw error
  }
}

/** Copies, not links, so that the workspace can be moved, zipped or committed. */
function copyDeclarations(target: string): void {
  const dist = join(packageRoot, 'dist')
  // Not only the entries' folders: their declarations import from others.
  for (const file of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.d.ts') || MACHINERY.test(file)) continue
    mkdirSync(dirname(join(target, file)), { recursive: true })
    copyFileSync(join(dist, file), join(target, file))
  }
}
