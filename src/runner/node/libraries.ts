import { libraryEntries } from '../../catalogue/package-root.ts'

/** What a learner may import, by specifier. It is this package's own: a workspace has no install. */
export async function importLibraries(): Promise<Map<string, unknown>> {
  return new Map(
    await Promise.all(
      libraryEntries.map(async ({ specifier }) => [specifier, await import(specifier)] as const),
    ),
  )
}
