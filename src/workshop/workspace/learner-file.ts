// The one place where a learner's file is read.
import { readFileSync, statSync } from 'node:fs'
import type { Problem } from '../../runner/verdict.ts'
import { decode } from '../../runner/workspace/decode.ts'

const MAX_KB = 256

export type LearnerFile = { source: string } | { source?: undefined; problem: Problem }

export function readLearnerFile(path: string): LearnerFile {
  try {
    const stats = statSync(path)
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) return unreadable('it is not an ordinary file')
    if (stats.size > MAX_KB * 1024) return unreadable(`it is larger than ${MAX_KB} KB`)
    return { source: decode(readFileSync(path)) }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    if (code !== 'ENOENT' && code !== 'ENOTDIR') return unreadable(message)
    return { problem: { kind: 'missing-file', message: 'The file is missing.' } }
  }
}

function unreadable(reason: string): LearnerFile {
  return { problem: { kind: 'unreadable-file', message: `The file cannot be read: ${reason}.` } }
}
