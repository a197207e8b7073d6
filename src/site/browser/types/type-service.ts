// What TypeScript knows about a file that is being edited, among files that are held in memory.
import ts from 'typescript'
import { complaintsAbout, type Complaint } from '../../../runner/compile/diagnostics.ts'
import { compilerOptions } from '../../../runner/workspace/compiler-options.ts'
import { OWN_FILE } from '../../../runner/workspace/layout.ts'
import type { Files } from '../assets.ts'

export interface EditedFile {
  /** From the project's root. */
  path: string
  source: string
  /** The reader's MyRc, which a program may import. */
  own?: string
}

export interface TypeInfo extends Pick<Complaint, 'from' | 'to'> {
  signature: string
  documentation: string
}

const { options } = ts.convertCompilerOptionsFromJson(
  // The book's files import each other with the extension. An answer imports none of them.
  { ...compilerOptions('/types'), allowImportingTsExtensions: true },
  '/',
)

export class TypeService {
  readonly #service: ts.LanguageService
  #edited: EditedFile = { path: '', source: '' }
  #version = 0

  constructor(files: Files) {
    const isEdited = (name: string): boolean => name === `/${this.#edited.path}`
    const isOwn = (name: string): boolean => name === `/${OWN_FILE}`
    const readFile = (name: string): string | undefined =>
      isEdited(name) ? this.#edited.source : isOwn(name) ? this.#edited.own : files[name.slice(1)]

    this.#service = ts.createLanguageService({
      getCompilationSettings: () => options,
      getCurrentDirectory: () => '/',
      getDefaultLibFileName: () => '/lib/lib.d.ts',
      getProjectVersion: () => String(this.#version),
      getScriptFileNames: () => [`/${this.#edited.path}`],
      getScriptVersion: (name) => String(isEdited(name) || isOwn(name) ? this.#version : 0),
      getScriptSnapshot(name) {
        const text = readFile(name)
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text)
      },
      useCaseSensitiveFileNames: () => true,
      fileExists: (name) => readFile(name) !== undefined,
      readFile,
    })
  }

  problems(file: EditedFile): Complaint[] {
    return complaintsAbout(this.#service, this.#open(file))
  }

  typeAt(file: EditedFile, offset: number): TypeInfo | undefined {
    const info = this.#service.getQuickInfoAtPosition(this.#open(file), offset)
    const signature = ts.displayPartsToString(info?.displayParts)
    // A name that means nothing is described as a bare `any`.
    if (!info || signature === 'any') return undefined
    return {
      from: info.textSpan.start,
      to: info.textSpan.start + info.textSpan.length,
      // That a name was imported is no part of its type.
      signature: signature.replace(/^\(alias\) |\nimport \S+$/g, ''),
      documentation: ts.displayPartsToString(info.documentation),
    }
  }

  /** The names that could be written at `offset`. */
  namesAt(file: EditedFile, offset: number): string[] {
    const found = this.#service.getCompletionsAtPosition(this.#open(file), offset, {
      includeSymbol: true,
    })
    return found?.entries.filter((entry) => !isOfEveryFunction(entry)).map(({ name }) => name) ?? []
  }

  #open(file: EditedFile): string {
    if ((['path', 'source', 'own'] as const).some((key) => file[key] !== this.#edited[key])) {
      this.#edited = file
      this.#version += 1
    }
    return `/${file.path}`
  }
}

/** `apply`, `bind` and the like, among which the static methods of a class would be lost. */
function isOfEveryFunction({ symbol }: ts.CompletionEntry): boolean {
  const owner = symbol?.declarations?.[0]?.parent
  if (!owner || !ts.isInterfaceDeclaration(owner)) return false
  return /^(Callable|Newable)?Function$/.test(owner.name.text)
}
