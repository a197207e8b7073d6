import { copyFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { starterSource, type Exercise } from '../../catalogue/catalogue.ts'
import { packageRoot } from '../../catalogue/package-root.ts'
import {
  backupOf,
  fileOf,
  PROGRESS,
  STATE,
  tsconfigText,
  TYPES,
} from '../../runner/workspace/layout.ts'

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

export function backupPath(root: string, { id }: Exercise, number: number): string {
  return join(root, backupOf(id, number))
}

/** Writes what the workspace lacks, and returns the exercises that it added. */
export function fillWorkspace(root: string, exercises: Exercise[]): Exercise[] {
  copyDeclarations(join(root, TYPES))
  writeIfAbsent(join(root, 'tsconfig.json'), tsconfigText())
  return exercises.filter((it) => writeIfAbsent(join(root, fileOf(it)), starterSource(it)))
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
