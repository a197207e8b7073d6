import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { packageRoot } from '../../src/catalogue/package-root.ts'
import type { Figure, Findings } from '../../src/site/figures/results.ts'

function sizeOf(exports: string): Figure {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `export ${exports} from './dist/my-rc/index.js'`, resolveDir: packageRoot },
    absWorkingDir: packageRoot,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    metafile: true,
  })
  const stray = Object.keys(metafile.inputs).find((file) => !/^(<stdin>|dist\/my-rc\/)/.test(file))
  if (stray) throw new Error(`The library pulls in ${stray}.`)
  return { value: gzipSync(outputFiles[0]!.contents).length, unit: 'bytes' }
}

export function bundle(): Findings {
  return { figures: { 'bundle.core': sizeOf('{ MyRc, MyWeak }'), 'bundle.all': sizeOf('*') } }
}
