import { posix } from 'node:path'
import { markdownLines } from '../../src/catalogue/markdown-lines.ts'
import { parseDirective, type Directive } from '../../src/site/book/directive.ts'
import { exampleOf, loadFaults } from '../../src/site/book/faults.ts'
import { filesUnder } from '../../src/site/book/files-under.ts'
import { exists, readText } from '../../src/catalogue/files.ts'

export function directivesIn(page: string, root: string): Directive[] {
  return markdownLines(readText(page, root)).flatMap(
    ({ text, fenced }) => (!fenced && parseDirective(text)) || [],
  )
}

/** The files that any page or quiz names, those of this chapter's faults, and what they import. */
export async function usedFiles(folder: string, root: string): Promise<Set<string>> {
  const { faults } = await loadFaults(folder, root)
  const used = new Set(faults.map((fault) => exampleOf(folder, fault)))
  const files = ['chapters', 'docs'].flatMap((top) => filesUnder(top, /^\./, root))
  for (const page of files.filter((file) => file.endsWith('.md'))) {
    for (const { args } of directivesIn(page, root)) used.add(beside(page, args[0] ?? ''))
  }
  // A set's iterator also visits what is added on the way.
  for (const file of used) {
    if (!file.endsWith('.ts') || !exists(file, root)) continue
    for (const [, path] of readText(file, root).matchAll(/'(\.\.?\/[^']+\.ts)'/g)) {
      used.add(beside(file, path!))
    }
  }
  return used
}

function beside(file: string, path: string): string {
  return posix.join(posix.dirname(file), path)
}
