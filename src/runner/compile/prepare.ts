// The half of a check that needs the compiler, and so runs in the lasting process.
// Like the engine, it imports nothing from Node.
import type { Asked } from '../engine/implementation.ts'
import { CompileError } from './compile-error.ts'
import { compile } from './compile.ts'
import { resolve } from '../engine/modules.ts'
import type { Job } from '../engine/test-run.ts'
import type { Problem, Refused } from '../verdict.ts'
import { findImports, type Import } from './imports.ts'
import { offerOf } from './offer.ts'

export interface GradedFiles {
  starterPath: string
  testPath: string
  /** What messages call the answer, if not by the starter's name. */
  answerPath?: string
}

export type Prepared = Omit<Job, 'limits'> | Refused

export interface Module {
  code: string
  imports: Import[]
}

export class Preparer {
  readonly #read: (path: string) => string
  readonly #libraries: string[]
  /** The package's own files. They do not change while it runs. */
  readonly #cache = new Map<string, Module>()

  /** One text is often checked against several stages in a row. */
  #last: { source: string; module: Module } | undefined

  /** `libraries` are the specifiers that a learner may import. */
  constructor(read: (path: string) => string, libraries: string[]) {
    this.#read = read
    this.#libraries = libraries
  }

  /** The learner's source takes the starter's place, so the tests import it unchanged. */
  prepare(
    { starterPath, testPath, answerPath = starterPath }: GradedFiles,
    source: string,
  ): Prepared {
    const answer = this.compileAnswer(source, answerPath)
    if (typeof answer !== 'string') return { problem: answer }

    const modules = { [answerPath]: answer }
    const needed = new Set<string>()
    // A set's iterator also visits what is added on the way.
    const files = new Set([testPath])
    for (const file of files) {
      const { code, imports } = this.module(file)
      modules[file] = code
      for (const { specifier, names } of imports) {
        if (!specifier.startsWith('.')) continue
        const target = resolve(specifier, file)
        if (target !== starterPath) files.add(target)
        else for (const name of names === 'all' ? this.#exportsOf(target) : names) needed.add(name)
      }
    }
    const asked = this.#askedBy(starterPath)
    return { answerPath, starterPath, testPath, modules, neededExports: [...needed], ...asked }
  }

  /** A learner's code, ready for the loader, or the reason why it cannot run. */
  compileAnswer(source: string, path: string): string | Problem {
    const module = this.compileSource(source, path)
    if ('kind' in module) return module
    const stranger = module.imports.find((it) => !this.#libraries.includes(it.specifier))
    return stranger ? this.#forbidden(stranger) : module.code
  }

  /** Any code of a learner's, whatever it imports, or the reason why it does not compile. */
  compileSource(source: string, path: string): Module | Problem {
    if (source.trim() === '') return { kind: 'empty-file', message: 'The file is empty.' }
    try {
      if (this.#last?.source !== source) {
        this.#last = {
          source,
          module: { code: compile(source, path), imports: findImports(source) },
        }
      }
      return this.#last.module
    } catch (error) {
      if (error instanceof CompileError) {
        const { message, line, column } = error
        return { kind: 'syntax', message: `Syntax error: ${message}`, line, column }
      }
      this.recover()
      // The compiler itself gives up on some input, such as thousands of nested brackets.
      return { kind: 'syntax', message: `The file could not be compiled: ${String(error)}` }
    }
  }

  /** The parser tidies up only when it finishes a file. Call this if it was cut short. */
  recover(): void {
    findImports('')
  }

  #forbidden({ specifier, line }: Import): Problem {
    const allowed = new Intl.ListFormat('en').format(this.#libraries.map((name) => `'${name}'`))
    return {
      kind: 'forbidden-import',
      message: `An exercise cannot import '${specifier}'.\nIt can import only ${allowed}.`,
      line,
    }
  }

  /** One of the package's own files. */
  module(path: string): Module {
    let module = this.#cache.get(path)
    if (!module) {
      const source = this.#read(path)
      module = { code: compile(source, path), imports: findImports(source) }
      this.#cache.set(path, module)
    }
    return module
  }

  #askedBy(starterPath: string): Asked {
    const offer = offerOf(this.#read(starterPath))
    return { toWrite: offer.exports, offer: offer.exports.includes('MyRc') ? offer : undefined }
  }

  #exportsOf(path: string): string[] {
    const assignments = this.module(path).code.matchAll(/\bexports\.(\w+) =/g)
    return [...assignments].flatMap(([, name]) => name ?? [])
  }
}
