// For each stage, the last text of the own file that passed it.
import { existsSync, mkdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import writeFileAtomic from 'write-file-atomic'
import { lastPassOf } from '../../runner/workspace/layout.ts'
import { readLearnerFile } from './learner-file.ts'

export function lastPass(root: string, id: string): string | undefined {
  return readLearnerFile(join(root, lastPassOf(id))).source
}

export function keepPass(root: string, id: string, source: string): void {
  if (lastPass(root, id) === source) return
  const path = join(root, lastPassOf(id))
  mkdirSync(dirname(path), { recursive: true })
  writeFileAtomic.sync(path, source)
}

/** The most stages that any text has passed. */
export function everPassed(root: string, stages: { id: string }[]): number {
  return stages.findLastIndex(({ id }) => existsSync(join(root, lastPassOf(id)))) + 1
}
