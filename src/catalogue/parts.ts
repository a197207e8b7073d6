// A reader has one file. Where a chapter splits its code by job, the answer is those files joined.
// The files are Prettier's work, so patterns will do, and listing the book needs no compiler.
import { posix } from 'node:path'
import { CatalogueError } from './catalogue-error.ts'
import { readText } from './files.ts'
import { packageRoot } from './package-root.ts'

/** An import or a re-export: its keyword, `type`, the names in its braces, and where from. */
const LINK = /^(import|export) (type )?(?:\{([^}]*)\}|\*) from '([^']+)'\n/gm
const EXPORT = /^export ((?:async )?\w+ (\w+))/gm
const WIDTH = 88

/** `entry`, or if it only re-exports, the files behind it. Each comes after those that it imports. */
export function partsOf(entry: string, root = packageRoot): string[] {
  const seen = new Set<string>()
  function visit(file: string): string[] {
    if (seen.has(file)) return []
    seen.add(file)
    const source = readText(file, root)
    const before = [...source.matchAll(LINK)].flatMap(([, , , , from = '']) =>
      from.startsWith('.') ? visit(posix.join(posix.dirname(file), from)) : [],
    )
    return hasCode(source) ? [...before, file] : before
  }
  return hasCode(readText(entry, root)) ? [entry] : visit(entry)
}

/** One file that exports what `entry` names. What the parts share is private to it. */
export function joinedSource(entry: string, root = packageRoot): string {
  const sources = partsOf(entry, root).map((file) => readText(file, root))
  if (sources.length < 2) return sources[0] ?? readText(entry, root)

  const offered = [...readText(entry, root).matchAll(LINK)].flatMap(([, , , items]) => {
    if (items !== undefined) return itemsIn(items).map(nameOf)
    throw new CatalogueError(`${entry}: it joins several files, so it must name its exports.`)
  })
  const bodies = sources.map((source) =>
    source
      .replace(LINK, '')
      .replace(/^(\/\/.*\n)\n*/, '$1\n')
      .replace(EXPORT, (all, rest: string, name: string) => (offered.includes(name) ? all : rest))
      .trim(),
  )
  return `${[mergedImports(sources), ...bodies].filter(Boolean).join('\n\n')}\n`
}

function mergedImports(sources: string[]): string {
  const byPackage = new Map<string, Map<string, string>>()
  for (const [, , type = '', items = '', from = ''] of sources.join('').matchAll(LINK)) {
    if (from.startsWith('.')) continue
    const byName = byPackage.get(from) ?? new Map<string, string>()
    byPackage.set(from, byName)
    for (const item of itemsIn(items)) {
      // A class may be a mere type to one part, and a value to another.
      if (byName.get(nameOf(item)) !== nameOf(item)) byName.set(nameOf(item), type + item)
    }
  }
  return [...byPackage].map(([from, byName]) => importOf([...byName.values()], from)).join('\n')
}

function importOf(items: string[], from: string): string {
  items.sort((a, b) => nameOf(a).localeCompare(nameOf(b), 'en'))
  const line = `import { ${items.join(', ')} } from '${from}'`
  return line.length <= WIDTH ? line : `import {\n  ${items.join(',\n  ')},\n} from '${from}'`
}

function hasCode(source: string): boolean {
  return source.replace(LINK, '').replace(/\/\*[^]*?\*\/|\/\/.*|\s/g, '') !== ''
}

function itemsIn(braces: string): string[] {
  return braces.split(',').flatMap((item) => item.trim() || [])
}

function nameOf(item: string): string {
  return item.replace(/^type /, '')
}
