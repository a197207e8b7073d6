import * as tslib from 'tslib'

/** What `compile` writes in place of `import.meta`, which only a real module may say. */
export const IMPORT_META = '__importMeta'

export type Exports = Record<string, unknown>

/** A file is always a posix path from the project's root: `chapters/03-weak/my-rc.ts`. */
export interface LoaderOptions {
  /** What `compile` made of a file, or undefined if there is no such file. */
  compiled(file: string): string | undefined
  /** The exports behind an import that is not relative, or undefined if it is not on offer. */
  host(specifier: string, importer: string): unknown
  /** The file behind an import that is not relative and that `host` does not offer. */
  alias?(specifier: string): string | undefined
  /** Files that are loaded in place of others, by the path that is imported. */
  inPlaceOf?: Record<string, string>
  /** Names that shadow the real globals in every file. */
  globals?: Record<string, unknown>
  /** More of them, for one file. */
  globalsOf?(file: string): Record<string, unknown> | undefined
  /** Sees each import as it runs, however its name was made, and may throw. */
  onImport?(specifier: string, importer: string): void
  /** A file's `import.meta.url`. By default, its path under `file:///`. */
  urlOf?(file: string): string
}

export interface Loader {
  /** Runs a file and what it imports, each at most once. Only this file may await at top level. */
  run(file: string): Promise<Exports>
}

/** A file could not be found, or the JavaScript engine refused its syntax. */
export class LoadError extends Error {
  override readonly name = 'LoadError'
}

/** Runs compiled files in this thread. Loaders share no module, so each starts afresh. */
export function createLoader(options: LoaderOptions): Loader {
  defineDisposeSymbols()
  const modules = new Map<string, Exports>()
  const failures = new Map<string, unknown>()
  const runs = new Map<string, Promise<Exports>>()

  function define(file: string, code: string, kind: 'function' | 'async function'): () => unknown {
    const exports: Exports = {}
    const scope = {
      ...options.globalsOf?.(file),
      ...options.globals,
      exports,
      require: (specifier: string) => load(specifier, file),
      [IMPORT_META]: { url: options.urlOf?.(file) ?? `file:///${file}` },
    }
    // The head shares line 1 with the code. The inner function lets a file redeclare a global.
    const head = `(${Object.keys(scope).join(', ')}) => ${kind} () { 'use strict'; `
    const body = evaluate(`${head}${code}\n}`, file)(...Object.values(scope))
    modules.set(file, exports)
    return body
  }

  function load(specifier: string, importer: string): unknown {
    if (specifier === 'tslib') return tslib
    options.onImport?.(specifier, importer)
    const isRelative = /^\.\.?\//.test(specifier)
    const hosted = isRelative ? undefined : options.host(specifier, importer)
    if (hosted !== undefined) return hosted

    const named = isRelative ? resolve(specifier, importer) : options.alias?.(specifier)
    if (named === undefined) {
      throw new LoadError(`${importer} imports '${specifier}', which is not available here.`)
    }
    const file = options.inPlaceOf?.[named] ?? named
    if (failures.has(file)) throw failures.get(file)
    if (!modules.has(file)) {
      const code = options.compiled(file)
      if (code === undefined) {
        const advice = file.endsWith('.ts') ? '' : ' A relative import ends in .ts.'
        throw new LoadError(`${importer} imports '${specifier}', but there is no ${file}.${advice}`)
      }
      try {
        define(file, code, 'function')()
      } catch (error) {
        // A second importer must not be handed the exports of a file that stopped half-way.
        failures.set(file, error)
        throw error
      }
    }
    return modules.get(file)
  }

  async function runOnce(file: string): Promise<Exports> {
    if (failures.has(file)) throw failures.get(file)
    if (!modules.has(file)) {
      const code = options.compiled(file)
      if (code === undefined) throw new LoadError(`There is no file ${file}.`)
      await onEmptyStack(define(file, code, 'async function'))
    }
    return modules.get(file)!
  }

  return {
    run(file) {
      if (!runs.has(file)) runs.set(file, runOnce(file))
      return runs.get(file)!
    },
  }
}

/** Keeps the loader and its callers out of stack traces, where they would pass for the program. */
function onEmptyStack(body: () => unknown): Promise<void> {
  // Async stack traces follow `await` and a bare `resolve`, but not these closures.
  return new Promise((done, fail) => {
    Promise.resolve()
      .then(body)
      .then(
        () => done(),
        (error: unknown) => fail(error),
      )
  })
}

function evaluate(code: string, file: string): (...scope: unknown[]) => () => unknown {
  try {
    // An engine ignores a sourceURL that holds white space.
    return (0, eval)(`${code}\n//# sourceURL=${file.replace(/\s/g, encodeURIComponent)}`)
  } catch (error) {
    // Some mistakes, such as a name declared twice, pass `compile`, and the engine names no file.
    if (!(error instanceof SyntaxError)) throw error
    throw new LoadError(`${file} has a syntax error: ${error.message}`, { cause: error })
  }
}

/** The file that a relative import names. */
export function resolve(specifier: string, importer: string): string {
  const parts = importer.split('/').slice(0, -1)
  for (const part of specifier.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop()
    else if (part !== '.') parts.push(part)
  }
  return parts.join('/')
}

/** Where the engine lacks them, these are the keys that the library and bundlers agree on. */
export function defineDisposeSymbols(): void {
  const symbols = Symbol as { dispose?: symbol; asyncDispose?: symbol }
  symbols.dispose ??= Symbol.for('Symbol.dispose')
  symbols.asyncDispose ??= Symbol.for('Symbol.asyncDispose')
}
