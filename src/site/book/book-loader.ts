import { createRequire, isBuiltin } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { CompileError } from '../../runner/compile/compile-error.ts'
import { compile } from '../../runner/compile/compile.ts'
import { createLoader, type Loader, LoadError } from '../../runner/engine/modules.ts'
import { packageRoot } from '../../catalogue/package-root.ts'
import { exists, readText } from '../../catalogue/files.ts'

export interface BookLoaderOptions {
  root: string
  /** Changes a file's source before it is compiled. */
  rewrite?(source: string, file: string): string
  /** Sources that are on no disk, by path. */
  files?: Record<string, string>
  /** Exports that stand in for those of a package. */
  overrides?: Map<string, unknown>
  globals?: Record<string, unknown>
}

const requireBuiltin = createRequire(import.meta.url)

/** Keyed by the source, so an edited file is never served stale. */
const compiledBySource = new Map<string, string>()

/**
 * A loader for the project's own files. It loads the library and the heap from source too, so each
 * loader has its own: runs cannot disturb each other, a fault can edit the library, and stack
 * traces are the same under tsx, under vitest and inside the site's bundled config.
 */
export function bookLoader(options: BookLoaderOptions): Loader {
  const { root, rewrite, files = {}, overrides, globals } = options
  const rootOf = (file: string): string => (file.startsWith('src/') ? packageRoot : root)
  return createLoader({
    globals,
    urlOf: (file) => pathToFileURL(resolve(rootOf(file), file)).href,
    host: (name) => (isBuiltin(name) ? requireBuiltin(name) : overrides?.get(name)),
    alias(name) {
      const match = /^reinventing-rc(?:\/(\w+))?$/.exec(name)
      return match ? `src/${match[1] ?? 'my-rc'}/index.ts` : undefined
    },
    compiled(file) {
      if (!file.endsWith('.ts') || !(file in files || exists(file, rootOf(file)))) return undefined
      const source = files[file] ?? readText(file, rootOf(file))
      return compileOnce(rewrite ? rewrite(source, file) : source, file)
    },
  })
}

function compileOnce(source: string, file: string): string {
  try {
    const code = compiledBySource.get(source) ?? compile(source, file)
    compiledBySource.set(source, code)
    return code
  } catch (error) {
    if (!(error instanceof CompileError)) throw error
    const line = source.split('\n')[error.line - 1]?.trim()
    throw new LoadError(`${file} has a syntax error: ${error.message}\n  ${line}`, { cause: error })
  }
}
