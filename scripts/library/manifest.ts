// The package.json of `my-rc`, derived from that of `reinventing-rc`.
import { posix } from 'node:path'
import whole from '../../package.json' with { type: 'json' }

/** Each subpath, such as `./heap`, with the folder of `src` that it stands for. */
export const entryPoints = Object.entries(whole.exports).flatMap(([subpath, target]) => {
  if (typeof target === 'string') return []
  const folder = posix.basename(posix.dirname(target.default))
  return { subpath, folder, source: `src/${folder}/index.ts` }
})

/**
 * A handle is refused by any other copy of the library, so `import` and `require` must lead to the
 * same files. Node gets CommonJS, which every loader can read, and `import` only re-exports it.
 * Bundlers take `module` for both, and can then leave out what is not used. There is one set of
 * types too, since two declarations of a class with private fields do not match.
 */
function conditions(folder: string): object {
  const index = `./dist/cjs/${folder}/index`
  return {
    types: { import: `${index}.d.mts`, default: `${index}.d.ts` },
    module: `./dist/esm/${folder}/index.js`,
    import: `${index}.mjs`,
    default: `${index}.js`,
  }
}

export const manifest = {
  name: 'my-rc',
  version: whole.version,
  description: "Rust's Rc and Weak for TypeScript: shared ownership, with one cleanup at the end.",
  license: whole.license,
  type: 'commonjs',
  engines: whole.engines,
  keywords: ['reference-counting', 'rc', 'weak', 'ownership', 'using'],
  exports: {
    ...Object.fromEntries(entryPoints.map(({ subpath, folder }) => [subpath, conditions(folder)])),
    './package.json': './package.json',
  },
  // These three are for tools that do not read `exports`.
  main: './dist/cjs/my-rc/index.js',
  types: './dist/cjs/my-rc/index.d.ts',
  typesVersions: {
    '*': Object.fromEntries(
      entryPoints
        .filter(({ subpath }) => subpath !== '.')
        .map(({ folder }) => [folder, [`./dist/cjs/${folder}/index.d.ts`]]),
    ),
  },
  // The library defines `Symbol.dispose` where it is missing.
  sideEffects: true,
  files: ['dist', 'src'],
}
