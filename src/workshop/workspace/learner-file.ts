// The one place where a learner's file is read.
import { readFileSync, statSync } from 'node:fs'
import type { Problem } from '../engine/verdict.ts'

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

/** Gives the same text, with `\n` for line ends, however an editor or a shell saved it. */
function decode(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n')
}

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes
  // With no byte-order mark, UTF-16 shows in the zero half of an ASCII first character.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes)
    return 'utf-8'
  } catch {
    // The file does not say which code page. This one takes any byte, and all agree on ASCII.
    return 'windows-1252'
  }
}
