import { join, resolve } from 'node:path'
import ts from 'typescript'
import { packageRoot } from '../../../src/catalogue/package-root.ts'
import { complaintsAbout } from '../../../src/runner/compile/diagnostics.ts'
import { projectOptions } from './typecheck.ts'

/**
 * Those of `sources` that have no type error, and suppress none. They share one run of the
 * compiler, which is far quicker than a run for each.
 */
export function cleanPrograms(sources: string[]): Set<string> {
  const files = new Map(
    sources.map((source, index) => [join(packageRoot, `docs/example-${index}.ts`), source]),
  )
  const options = { ...projectOptions(), pathsBasePath: packageRoot }
  const host = ts.createCompilerHost(options)
  host.getCurrentDirectory = (): string => packageRoot
  host.readFile = (file): string | undefined => files.get(resolve(file)) ?? ts.sys.readFile(file)
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone
  const program = ts.createProgram([...files.keys()], options, host)

  const clean = [...files].filter(
    ([file, source]) =>
      !source.includes('@ts-') &&
      complaintsAbout(program, program.getSourceFile(file)).length === 0,
  )
  return new Set(clean.map(([, source]) => source))
}
