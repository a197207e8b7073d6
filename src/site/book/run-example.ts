import type { CheckedHeap, HeapEvent, HeapOptions } from '../../heap/index.ts'
import { disposalClasses } from '../../runner/engine/disposal.ts'
import { LoadError } from '../../runner/engine/modules.ts'
import { packageRoot } from '../../catalogue/package-root.ts'
import { runProgram } from '../../runner/engine/program-run.ts'
import { bookLoader } from './book-loader.ts'
import { applyEdit, type Edit } from './edit.ts'
import { bookPath, readText, within } from '../../catalogue/files.ts'
import { markersOf, withoutMarkers } from './markers.ts'
import { describeError, portable, recordingConsole } from './output.ts'

// Node has these only from version 24. The playground supplies them too.
const { DisposableStack, AsyncDisposableStack } = disposalClasses

export interface RunOptions {
  /** A fault to run with. */
  edit?: Edit & { file: string }
  /** Rewrites the example itself, which it is given without its marker lines. */
  transform?(source: string): string
  /** Sources that are on no disk, by path. The example may be one. */
  files?: Record<string, string>
  globals?: Record<string, unknown>
  /** Called for the outer heap, and then for each that the example makes. */
  onHeap?(heap: CheckedHeap): void
  onEvent?(event: HeapEvent, heap: CheckedHeap): void
  root?: string
}

export interface Run {
  /** What the program printed. */
  output: string
  /** The error that ended it. */
  error?: string
  /** What was left on the outer heap. A heap that the example makes is its own to check. */
  leakReport?: string
}

/**
 * Runs an example under a checked heap, up to the end of its last statement. The promise rejects
 * only if the program cannot be loaded. `file` is absolute, or a path from the project's root.
 */
export async function runExample(file: string, options: RunOptions = {}): Promise<Run> {
  const { edit, files, transform = (source): string => source, root = packageRoot } = options
  const entry = bookPath(file, root)
  const printed = recordingConsole()
  const overrides = new Map<string, unknown>()
  // Applied here, so that a stale edit is not taken for an error of the program's.
  const edited = edit && applyEdit(readText(edit.file, root), edit)
  const sourceOf = (source: string, path: string): string =>
    path === edit?.file ? edited! : source
  const program = transform(
    withoutMarkers(sourceOf(files?.[entry] ?? readText(entry, root), entry)),
  )
  const loader = bookLoader({
    root,
    files,
    overrides,
    globals: {
      console: printed.console,
      DisposableStack,
      AsyncDisposableStack,
      ...options.globals,
    },
    rewrite: (source, path) => (path === entry ? program : sourceOf(source, path)),
  })

  const heapModule = await loader.run('src/heap/index.ts')
  const checkedHeap = observed(heapModule.checkedHeap as MakeHeap, options)
  overrides.set('reinventing-rc/heap', { ...heapModule, checkedHeap })

  // The heap is never disposed of: it is installed only in this loader's copy of the library.
  const { error, leakReport } = await runProgram({ path: entry, loader, heap: checkedHeap() })
  if (error?.thrown instanceof LoadError) throw error.thrown
  return {
    output: portable(printed.text(), root),
    ...(error && { error: portable(describeError(error.thrown), root) }),
    ...(leakReport && { leakReport: portable(leakReport, root) }),
  }
}

type MakeHeap = (options?: HeapOptions) => CheckedHeap

function observed(makeHeap: MakeHeap, { onHeap, onEvent }: RunOptions): MakeHeap {
  return (options = {}) => {
    const listener = (event: HeapEvent): void => {
      onEvent?.(event, heap)
      options.onEvent?.(event)
    }
    const heap = makeHeap(onEvent ? { ...options, onEvent: listener } : options)
    onHeap?.(heap)
    return heap
  }
}

/** A run as a page shows it. */
export function shownOutput({ output, error, leakReport }: Run): string {
  return [output, error && `Uncaught ${error}`, leakReport].filter(Boolean).join('\n\n')
}

/** Runs an example, and throws unless it ends as its markers say. */
export function checkedRun(file: string, root = packageRoot): Promise<Run> {
  return within(bookPath(file, root), async () => {
    const { throws, leaks } = markersOf(readText(file, root))
    const run = await runExample(file, { root })
    const refuse = (problem: string): never => {
      throw new Error(`${problem}\n\n${shownOutput(run)}`.trimEnd())
    }

    if (throws === undefined) {
      if (run.error) refuse('it throws. If it should, start it with // @throws <text>.')
    } else if (!run.error?.includes(throws)) {
      refuse(`it is marked "@throws ${throws}", but throws ${run.error ? 'another' : 'no'} error.`)
    }
    if (leaks && !run.leakReport) refuse('it is marked @leaks, but leaks nothing.')
    // A program that an error cut short never reached its drops, so its leaks are only noise.
    if (!leaks && run.error) return { output: run.output, error: run.error }
    if (!leaks && run.leakReport) refuse('it leaks. If it should, start it with // @leaks.')
    return run
  })
}

/** The text to show under an example. Throws unless it ends as its markers say. */
export async function checkedOutput(file: string, root = packageRoot): Promise<string> {
  return shownOutput(await checkedRun(file, root))
}
