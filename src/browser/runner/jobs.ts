// Turns a learner's source into all that the run worker needs. It runs in the compiler worker.
import type { RunFiles } from '../../workshop/engine/failure.ts'
import { resolve } from '../../workshop/engine/modules.ts'
import type { Problem } from '../../workshop/engine/verdict.ts'
import type { Import } from '../../workshop/grader/imports.ts'
import { Preparer, type GradedFiles, type Prepared } from '../../workshop/grader/prepare.ts'
import type { Files } from '../assets.ts'
import { addGuard } from './add-guard.ts'
import { earlyError } from './early-errors.ts'
import { librarySpecifiers } from './specifiers.ts'

export class Jobs {
  readonly #files: Files
  readonly #preparer: Preparer

  constructor(files: Files) {
    this.#files = files
    this.#preparer = new Preparer((path) => this.#read(path), [...librarySpecifiers])
  }

  check(exercise: GradedFiles, source: string): Prepared {
    const job = this.#preparer.prepare(exercise, source)
    return 'problem' in job ? job : guarded(job, source)
  }

  program(answerPath: string, source: string): RunFiles | { problem: Problem } {
    const program = this.#preparer.compileSource(source, answerPath)
    if ('kind' in program) return { problem: program }

    const modules = { [answerPath]: program.code }
    for (const wanted of program.imports) {
      const message = this.#include(wanted, answerPath, modules)
      if (message) return { problem: { kind: 'forbidden-import', message, line: wanted.line } }
    }
    return guarded({ answerPath, modules }, source)
  }

  /** Adds the file behind an import, and all that it imports. Returns why, if it cannot. */
  #include({ specifier }: Import, importer: string, modules: Files): string | undefined {
    if (librarySpecifiers.some((it) => it === specifier)) return undefined
    if (!/^\.\.?\//.test(specifier)) return `${importer} imports ${notOnOffer(specifier)}`

    const file = resolve(specifier, importer)
    if (Object.hasOwn(modules, file)) return undefined
    if (!Object.hasOwn(this.#files, file)) {
      const advice = file.endsWith('.ts') ? '' : '\nA relative import ends in .ts.'
      return `${importer} imports '${specifier}', but the book has no ${file}.${advice}`
    }
    const { code, imports } = this.#preparer.module(file)
    modules[file] = code
    return imports.map((next) => this.#include(next, file, modules)).find(Boolean)
  }

  #read(path: string): string {
    const source = this.#files[path]
    if (source === undefined) throw new Error(`The book has no file ${path}. Reload the page.`)
    return source
  }
}

function guarded<T extends RunFiles>(job: T, source: string): T | { problem: Problem } {
  const code = job.modules[job.answerPath]!
  const problem = earlyError(code, source)
  if (problem) return { problem }
  return { ...job, modules: { ...job.modules, [job.answerPath]: addGuard(code) } }
}

function notOnOffer(specifier: string): string {
  if (specifier.startsWith('node:')) {
    return `'${specifier}', which is part of Node.\nA browser does not have it, so run this program in a terminal.`
  }
  const libraries = librarySpecifiers.map((name) => `'${name}'`).join(', ')
  return `'${specifier}', which is not available here.\nA program can import ${libraries} and the book's files.`
}
