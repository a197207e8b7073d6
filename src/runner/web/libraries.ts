import * as adopt from '../../adopt/index.ts'
import * as heap from '../../heap/index.ts'
import * as myRc from '../../my-rc/index.ts'
import * as tracing from '../../tracing/index.ts'
import type { librarySpecifiers } from './specifiers.ts'

const bySpecifier: Record<(typeof librarySpecifiers)[number], object> = {
  'reinventing-rc': myRc,
  'reinventing-rc/heap': heap,
  'reinventing-rc/adopt': adopt,
  'reinventing-rc/tracing': tracing,
}

const libraries = new Map(Object.entries(bySpecifier))

/** The exports behind an import of the library, or undefined for any other import. */
export function host(specifier: string): object | undefined {
  return libraries.get(specifier)
}
