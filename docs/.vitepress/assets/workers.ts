// esbuild bundles the workers, since Vite would spend half a minute on the compiler alone.
import { basename } from 'node:path'
import { build, type BuildOptions } from 'esbuild'
import { packageRoot } from '../../../src/catalogue/package-root.ts'
import { filesUnder } from '../../../src/site/book/files-under.ts'

/** Every `<name>.worker.ts`, and the chunks that they share, by file name: `run.<hash>.js`. */
export async function bundleWorkers(): Promise<[name: string, code: string][]> {
  const entries = filesUnder('src/site/browser')
    .filter((file) => file.endsWith('.worker.ts'))
    .map((file) => ({ in: file, out: basename(file, '.worker.ts') }))

  const bundles = await Promise.all([
    // One file, with its names kept: the heap knows its own stack frames by the file that it is
    // in, and reports and printed values name functions and classes.
    bundle({ entryPoints: entries.filter(({ out }) => out === 'run'), keepNames: true }),
    // The rest share one copy of the compiler.
    bundle({ entryPoints: entries.filter(({ out }) => out !== 'run'), splitting: true }),
  ])
  return bundles.flat()
}

async function bundle(options: BuildOptions): Promise<[name: string, code: string][]> {
  const { outputFiles = [] } = await build({
    absWorkingDir: packageRoot,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    entryNames: '[name].[hash]',
    chunkNames: 'shared.[hash]',
    outdir: 'workers',
    write: false,
    logLevel: 'error',
    ...options,
  })
  return outputFiles.map(({ path, text }) => [basename(path), text])
}
