// The sources that a browser compiles and type-checks, by path.
import { join, posix } from 'node:path'
import ts from 'typescript'
import { readText } from '../../../src/catalogue/files.ts'
import { libraryEntries, packageRoot } from '../../../src/catalogue/package-root.ts'
import { compilerOptions } from '../../../src/runner/workspace/compiler-options.ts'
import { filesUnder } from '../../../src/site/book/files-under.ts'

const folders = ['chapters', 'exercises', 'solutions', 'docs/examples', 'docs/appendix/examples']
const authorsOnly = /^(chapters|docs)\/.*(\.test|\/faults?)\.ts$/

export function bookFiles(): Record<string, string> {
  const paths = folders.flatMap((folder) => filesUnder(folder))
  const wanted = paths.filter((path) => path.endsWith('.ts') && !authorsOnly.test(path))
  return Object.fromEntries(wanted.sort().map((path) => [path, readText(path)]))
}

/** The declarations are made afresh, because `npm run dev` runs with no `dist`. */
export function typeFiles(): Record<string, string> {
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions('types'), packageRoot)
  const entries = libraryEntries.map(({ types }) =>
    join(packageRoot, types.replace('dist', 'src').replace('.d.ts', '.ts')),
  )
  const program = ts.createProgram(entries, {
    ...options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: join(packageRoot, 'src'),
    outDir: '/types',
  })

  const files: Record<string, string> = {}
  program.emit(undefined, (path, text) => (files[path.slice(path.indexOf('types/'))] = text))
  for (const file of program.getSourceFiles()) {
    if (!program.isSourceFileDefaultLibrary(file)) continue
    const name = posix.basename(file.fileName)
    // The DOM's doc comments are over half of the download, and no exercise needs them.
    const text = name === 'lib.dom.d.ts' ? file.text.replace(/\/\*\*[^]*?\*\//g, '') : file.text
    files[`lib/${name}`] = text
  }
  return files
}
