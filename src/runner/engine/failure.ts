// Turns whatever a test threw into something a learner can read.
import { printDiffOrStringify } from '@vitest/utils/diff'
import { inspect } from '@vitest/utils/display'
import { isOverflow, overflowIn, recursionOf } from './overflow.ts'
import { type Frame, framesOf } from './stack-frames.ts'
import { inOrderThrown } from './suppressed.ts'
import type { Failure, Place } from '../verdict.ts'

/** The files of one run: the learner's, and all that were compiled for it. */
export interface RunFiles {
  answerPath: string
  modules: Record<string, string>
  /** Absent if the run is a program's. */
  testPath?: string
  /** A replay draws the whole chain of calls, so its `testLine` may be in a helper. */
  isReplay?: boolean
}

const MAX_CHARS = 4000
const MAX_ERRORS = 3

const diffs = new WeakMap<Error, string | undefined>()

/** An error holds the values themselves, and each `using` that it passes may change them. */
export function keepDiff(error: Error): void {
  try {
    if (!diffs.has(error)) diffs.set(error, diffOf(error))
  } catch {
    // Printing a value runs its getters, and those of a dropped handle throw.
    diffs.set(error, undefined)
  }
}

export function describeFailure(thrown: unknown, files: RunFiles): Failure {
  try {
    const overflow = overflowIn(thrown)
    // On a full stack the clean-up goes wrong too, which is no news.
    const [first, ...later] = overflow ? [overflow] : inOrderThrown(thrown)
    const lines = later.slice(0, MAX_ERRORS - 1).map((error) => `Then: ${messageOf(error, files)}`)
    if (later.length > lines.length) lines.push(`Then ${later.length - lines.length} more.`)
    const diff = first instanceof Error && (diffs.has(first) ? diffs.get(first) : diffOf(first))
    return {
      message: tidy([messageOf(first, files), ...lines].join('\n\n')),
      ...(diff && { diff: tidy(diff) }),
      ...(first instanceof Error && placeOf(first, files)),
    }
  } catch {
    // Printing a value runs its getters, and those of a dropped handle throw.
    return { message: thrown instanceof Error ? tidy(thrown.message) : 'The test threw.' }
  }
}

/** Lines survive compilation, so a stack needs no source map. */
export function placeOf(error: Error, files: RunFiles): Place {
  const frames = framesOf(error)
  const line =
    (isOverflow(error) ? recursionOf(error, files.answerPath).line : undefined) ??
    frames.find(({ file }) => file === files.answerPath)?.line ??
    lineNamedIn(error.message, files.answerPath)
  const others = frames.filter(({ file }) => file in files.modules && file !== files.answerPath)
  const other = files.testPath && !files.isReplay ? inTestBody(others) : others[0]
  return {
    ...(line !== undefined && { line }),
    ...(other && { testLine: { file: other.file, line: other.line } }),
  }
}

/**
 * A helper's line does not say which of its calls failed. The outermost frame is the test's body,
 * and those next to it that have its file and no name are callbacks written there.
 */
function inTestBody(frames: Frame[]): Frame | undefined {
  const body = frames.at(-1)
  const inner = frames.slice(0, -1).filter(({ file }) => file === body?.file)
  return inner[inner.findLastIndex(({ name }) => name !== '') + 1] ?? body
}

/** A leak is found after the learner's code has returned, but its report names their line. */
function lineNamedIn(message: string, path: string): number | undefined {
  const name = path.slice(path.lastIndexOf('/') + 1)
  const mention = [...message.matchAll(/([\w.-]+\.ts):(\d+)/g)].find(([, file]) => file === name)
  return mention && Number(mention[2])
}

function messageOf(error: unknown, files: RunFiles): string {
  if (!(error instanceof Error)) return `The code threw ${inspect(error)}, which is not an Error.`
  if (isOverflow(error)) return recursionOf(error, files.answerPath).message
  if (error.name === 'TypeError') return `TypeError: ${asWritten(error.message, files)}`
  const message = error.message.replace(' // Object.is equality', '')
  const speaksForItself = ['Error', 'AssertionError', 'HeapTrap', 'LeakError'].includes(error.name)
  return speaksForItself && message !== '' ? message : `${error.name}: ${message}`
}

/** An engine quotes the compiled code, in which an imported `f` is `(0, module_1.f)`. */
function asWritten(message: string, { modules }: RunFiles): string {
  const imports = Object.values(modules).flatMap((code) => [
    ...code.matchAll(/\b(\w+_\d+)\s*=\s*require\(/g),
  ])
  if (imports.length === 0) return message
  const prefix = `\\b(?:${imports.map(([, name]) => name).join('|')})\\.`
  return message.replace(new RegExp(`\\(0 ?, ${prefix}([\\w$]+)\\)|${prefix}`, 'g'), '$1')
}

function diffOf(error: Error): string | undefined {
  if (!('actual' in error && 'expected' in error)) return undefined
  if ('showDiff' in error && !error.showDiff) return undefined
  // For two numbers or booleans, the message has said it all.
  const isBrief = (value: unknown): boolean => !['object', 'string'].includes(typeof value)
  if (isBrief(error.actual) && isBrief(error.expected)) return undefined
  return printDiffOrStringify(error.actual, error.expected, { expand: false })?.trim()
}

function tidy(text: string): string {
  // eslint-disable-next-line no-control-regex -- The matchers colour their text for a terminal.
  const plain = text.replace(/\x1b\[[\d;]*m/g, '')
  return plain.length > MAX_CHARS ? `${plain.slice(0, MAX_CHARS)}\n… (cut short)` : plain
}
