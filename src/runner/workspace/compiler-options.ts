/**
 * The `compilerOptions` for a learner's files, given the folder that holds the library's
 * declarations. The editor and the command share them, so they show the same type errors.
 */
export function compilerOptions(typesFolder: string): Record<string, unknown> {
  return {
    target: 'ES2022',
    // DOM is here for `console` and timers: a workspace has no @types/node.
    lib: ['ES2023', 'ESNext.Disposable', 'DOM', 'DOM.Iterable'],
    module: 'ESNext',
    moduleResolution: 'bundler',
    moduleDetection: 'force',
    types: [],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    // A pattern, so that the tsconfig.json of an old workspace finds a newer package's subpaths.
    paths: {
      'reinventing-rc': [`${typesFolder}/my-rc/index.d.ts`],
      'reinventing-rc/*': [`${typesFolder}/*/index.d.ts`],
    },
  }
}
