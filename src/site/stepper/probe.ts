// Apart from `instrument`, so that whoever runs a program need not load the compiler.
import type { Recorder } from './recorder.ts'
import { Scope } from './scope.ts'

/** The global through which an instrumented program reaches its `Recorder`. */
export const PROBE = '__recorder'

/** The globals of an instrumented program. `implementations` are the files that implement handles. */
export function probeFor(recorder: Recorder, implementations?: string[]): Record<string, unknown> {
  const probe = {
    /** The outermost scope of a file. */
    file(file: string): Scope {
      const inImplementation = implementations?.includes(file)
      return new Scope(recorder, 'file', { place: { file, inImplementation } })
    },
    expose: recorder.expose.bind(recorder),
  }
  return { [PROBE]: probe }
}
