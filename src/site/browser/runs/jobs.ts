// Turns a learner's source into all that the run worker needs. It runs in the compiler worker.
import type { RunFiles } from '../../../runner/engine/failure.ts'
import { defaultLimits } from '../../../runner/engine/limits.ts'
import { resolve } from '../../../runner/engine/modules.ts'
import type { Import } from '../../../runner/compile/imports.ts'
import { Preparer, type GradedFiles, type Prepared } from '../../../runner/compile/prepare.ts'
import type { Refused } from '../../../runner/verdict.ts'
import type { Files } from '../assets.ts'
import { prepareProgram, prepareReplay } from '../replay/prepare-replay.ts'
import type { ReplayJob } from '../replay/replay-job.ts'
import { addGuard } from '../../../runner/web/add-guard.ts'
import { earlyError } from '../../../runner/web/early-errors.ts'
import { OWN_FILE } from '../../../runner/workspace/layout.ts'
import { OWN_LINES, type Own, type ProgramJob } from './protocol.ts'
import { librarySpecifiers } from '../../../runner/web/specifiers.ts'

const NO_OWN = `This program imports your own ${OWN_FILE}, and you have not begun one in this browser.`

export class Jobs {
  readonly #files: Files
  readonly #preparer: Preparer

  constructor(files: Files) {
    this.#files = files
    this.#preparer = new Preparer((path) => this.#read(path), [...librarySpecifiers])
  }

  check(exercise: GradedFiles, source: string): Prepared {
    const job = this.#prepare(exercise, source)
    return 'problem' in job ? job : guarded(job)
  }

  replay(exercise: GradedFiles, source: string, only: number): Omit<ReplayJob, 'limits'> | Refused {
    const job = this.#prepare(exercise, source)
    if ('problem' in job) return job
    return guarded(prepareReplay({ ...job, only }, source, (path) => this.#read(path)))
  }

  /** It gets no guard and no probes, since a `main` may be timing its own loops. */
  main(answerPath: string, source: string): RunFiles | Refused {
    const code = this.#preparer.compileAnswer(source, answerPath)
    if (typeof code !== 'string') return { problem: code }
    return earlyError(code, source) ?? { answerPath, modules: { [answerPath]: code } }
  }

  /** The same call under the guard, which slows it, and so with more time. */
  rehearsal(answerPath: string, source: string): ProgramJob | Refused {
    const job = this.main(answerPath, source)
    return 'problem' in job ? job : guarded({ ...job, timeMs: 2 * defaultLimits.timeMs })
  }

  program(answerPath: string, source: string, own?: Own): ProgramJob | Refused {
    const program = this.#preparer.compileSource(source, answerPath)
    if ('kind' in program) return { problem: program }

    const modules = { [answerPath]: program.code }
    let ownJob: ProgramJob['own']
    for (const wanted of program.imports) {
      if (wanted.specifier.startsWith('.') && resolve(wanted.specifier, answerPath) === OWN_FILE) {
        if (!own) return { problem: { kind: 'missing-file', message: NO_OWN, line: wanted.line } }
        const prepared = this.#own(own.text)
        if ('problem' in prepared) return prepared
        modules[OWN_FILE] = addGuard(prepared.code, OWN_LINES)
        ownJob = { source: prepared.source, offer: own.offer }
        continue
      }
      const message = this.#include(wanted, answerPath, modules)
      if (message) return { problem: { kind: 'forbidden-import', message, line: wanted.line } }
    }
    const refused = earlyError(program.code, source)
    if (refused) return refused

    const probed = prepareProgram(answerPath, source)
    modules[answerPath] = probed.code
    return guarded({ answerPath, modules, source: probed.source, own: ownJob })
  }

  /** The reader's MyRc, under the rules of a stage. Its problems are no lines of the program. */
  #own(text: string): ReturnType<typeof prepareProgram> | Refused {
    const code = this.#preparer.compileAnswer(text, OWN_FILE)
    const problem = typeof code === 'string' ? earlyError(code, text)?.problem : code
    if (!problem) return prepareProgram(OWN_FILE, text)
    const { kind, message, line } = problem
    const testLine = line === undefined ? undefined : { file: OWN_FILE, line }
    return { problem: { kind, message: `Your ${OWN_FILE} cannot run. ${message}`, testLine } }
  }

  #prepare(exercise: GradedFiles, source: string): Prepared {
    const job = this.#preparer.prepare(exercise, source)
    return 'problem' in job ? job : (earlyError(job.modules[job.answerPath]!, source) ?? job)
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

function guarded<T extends RunFiles>(job: T): T {
  const { answerPath, modules } = job
  return { ...job, modules: { ...modules, [answerPath]: addGuard(modules[answerPath]!) } }
}

function notOnOffer(specifier: string): string {
  if (specifier.startsWith('node:')) {
    return `'${specifier}', which is part of Node.\nA browser does not have it, so run this program in a terminal.`
  }
  const libraries = librarySpecifiers.map((name) => `'${name}'`).join(', ')
  return `'${specifier}', which is not available here.\nA program can import ${libraries} and the book's files.`
}
