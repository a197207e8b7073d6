// The half of a replay that needs the compiler.
import { instrument } from '../../stepper/instrument.ts'
import { compile } from '../../../runner/compile/compile.ts'
import type { RunFiles } from '../../../runner/engine/failure.ts'
import { outlineOf } from './outline.ts'
import type { Source } from './replay-job.ts'

/** It runs a program for a test. Its own variables would crowd that program's out of the drawing. */
const INTERPRETER = 'chapters/rust-judge/'

/** Turns a job for the tests into one for `replayTest`. `read` gives the book's own files. */
export function prepareReplay<T extends RunFiles & { offer?: unknown }>(
  job: T,
  answer: string,
  read: (path: string) => string,
): T & { sources: Source[] } {
  const sources = Object.keys(job.modules).map((path) =>
    path === job.answerPath
      ? // A stage's answer implements handles, however it tells the heap and even if it does not.
        { ...sourceOf(path, answer), ...(job.offer !== undefined && { isImplementation: true }) }
      : sourceOf(path, read(path)),
  )
  const probed = sources
    .filter(({ path }) => !path.startsWith(INTERPRETER))
    .map(({ path, text }) => [path, compileWithProbes(text, path)] as const)
  return { ...job, sources, modules: { ...job.modules, ...Object.fromEntries(probed) } }
}

/** A program's code for the loader, and its `Source` for `ProgramReplay`. It must compile as it is. */
export function prepareProgram(path: string, text: string): { code: string; source: Source } {
  return { code: compileWithProbes(text, path), source: sourceOf(path, text) }
}

function sourceOf(path: string, text: string): Source {
  return { path, text, ...outlineOf(text) }
}

/** The latest of each file. The suites never change, and compiling them is most of the work. */
const compiled = new Map<string, { text: string; code: string }>()

function compileWithProbes(text: string, path: string): string {
  if (compiled.get(path)?.text !== text) {
    compiled.set(path, { text, code: compile(instrument(text, path), path) })
  }
  return compiled.get(path)!.code
}
