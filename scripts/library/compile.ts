// Compiles the `src` of the package that is being laid out in `root` to its `dist`.
import { join } from 'node:path'
import { type Plugin, rollup } from 'rollup'
import ts from 'typescript'
import { packageRoot } from '../../src/catalogue/package-root.ts'
import tsconfig from '../../tsconfig.json' with { type: 'json' }
import { entryPoints } from './manifest.ts'

/** Throws at a type error. */
export function writeTypes(root: string): void {
  const program = ts.createProgram(
    entryPoints.map(({ source }) => join(root, source)),
    optionsWith(root, {
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: 'src',
      outDir: 'dist/cjs',
      typeRoots: [join(packageRoot, 'node_modules/@types')],
    }),
  )
  const problems = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics]
  if (problems.length === 0) return
  throw new Error(
    ts.formatDiagnostics(problems, {
      getCanonicalFileName: (file) => file,
      getCurrentDirectory: () => root,
      getNewLine: () => '\n',
    }),
  )
}

/** With Rollup, since esbuild would rename the classes: `MyRc.name` would be `_MyRc`. */
export async function writeCode(root: string): Promise<void> {
  // The comments are shipped in the source and in the types.
  const compilerOptions = optionsWith(root, {
    sourceMap: true,
    removeComments: true,
    rewriteRelativeImportExtensions: false,
  })
  const typescript: Plugin = {
    name: 'typescript',
    transform(source, fileName) {
      const output = ts.transpileModule(source, { fileName, compilerOptions })
      return { code: output.outputText, map: output.sourceMapText }
    },
  }
  await using build = await rollup({
    input: Object.fromEntries(
      entryPoints.map(({ folder, source }) => [`${folder}/index`, join(root, source)]),
    ),
    plugins: [typescript],
    treeshake: false,
    // `rc.ts` and `weak.ts` import each other, and lint refuses any other circle.
    onwarn: (warning, warn) => (warning.code === 'CIRCULAR_DEPENDENCY' ? undefined : warn(warning)),
  })
  const maps = { sourcemap: true, sourcemapExcludeSources: true }
  await build.write({ ...maps, format: 'es', dir: join(root, 'dist/esm') })
  // In one file, calls do not go through `exports`, and the checked heap knows its own frames.
  await build.write({
    ...maps,
    format: 'cjs',
    dir: join(root, 'dist/cjs'),
    manualChunks: (file) => (file.endsWith('index.ts') ? undefined : 'library'),
    chunkFileNames: '[name].js',
  })
}

function optionsWith(root: string, overrides: object): ts.CompilerOptions {
  const json = { ...tsconfig.compilerOptions, noEmit: false, ...overrides }
  return ts.convertCompilerOptionsFromJson(json, root).options
}
