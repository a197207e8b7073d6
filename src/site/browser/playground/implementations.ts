// What a program runs against is whatever it imports `MyRc` from, so there is nothing else to store.
import { OWN_FILE } from '../../../runner/workspace/layout.ts'

/** A chapter's snapshot, the finished library or the reader's own. Lists are in that order. */
export interface Implementation {
  /** As a program at the project's root imports it. */
  specifier: string
  /** Only for a snapshot. */
  chapter?: { number: number; title: string }
  exports: string[]
  /** `MyRc.downgrade` for a static member, and `MyRc#clone` for a handle's. */
  members: string[]
  /** Only for the reader's file, whose exports and members are those that it will end with. */
  stages?: Stage[]
  /** Only for the library: where each name of its collectors is imported from. */
  subpaths?: Record<string, string>
}

export interface Stage {
  id: string
  /** From the site's base. */
  url: string
  /** The exports and members that it adds. */
  brings: string[]
}

export const LIBRARY = 'reinventing-rc'
export const COLLECTORS = [`${LIBRARY}/adopt`, `${LIBRARY}/tracing`]
export const OWN = `./${OWN_FILE}`

const IMPORT =
  /^([ \t]*import\s+(?:type\s+)?)(?:\{([^{}]*)\}|\*\s*as\s+[\w$]+)\s*from\s*(['"])([^'"\n]+)\3/gm
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g

interface Import {
  text: string
  start: number
  /** `import ` or `import type `, with its indentation. */
  head: string
  /** As written, such as `type MyWeak as Weak`. Undefined for `* as name`. */
  items?: string[]
  quote: string
  specifier: string
}

function importsOf(source: string): Import[] {
  return [...source.matchAll(IMPORT)].map((match) => ({
    text: match[0],
    start: match.index,
    head: match[1]!,
    items: match[2]
      ?.replace(COMMENT, '')
      .split(',')
      .map((item) => item.trim())
      .filter(Boolean),
    quote: match[3]!,
    specifier: match[4]!,
  }))
}

function nameOf(item: string): string {
  return item.replace(/^type\s+/, '').split(/\s/)[0]!
}

/** Whether the chapters build this name. Others, like `Cell`, only ever come from the library. */
function isBuilt(item: string, all: Implementation[]): boolean {
  return all.some(({ chapter, exports }) => chapter && exports.includes(nameOf(item)))
}

function choosingImports(source: string, all: Implementation[]): Import[] {
  return importsOf(source).filter((one) => chooses(one, all))
}

function chooses({ specifier, items }: Import, all: Implementation[]): boolean {
  return (
    all.some((one) => one.specifier === specifier) &&
    (items?.some((item) => isBuilt(item, all)) ?? true)
  )
}

/** Of a program that compares two implementations, this is the first. */
export function implementationOf(
  source: string,
  all: Implementation[],
): Implementation | undefined {
  const [first] = choosingImports(source, all)
  return all.find(({ specifier }) => specifier === first?.specifier)
}

/** The names that the program takes from its implementation. */
export function namesImported(source: string, all: Implementation[]): string[] {
  const imports = choosingImports(source, all)
  return imports
    .filter(({ specifier }) => specifier === imports[0]!.specifier)
    .flatMap(({ items = [] }) => items.map(nameOf))
}

export function importsFrom(source: string, specifier: string): boolean {
  return importsOf(source).some((one) => one.specifier === specifier)
}

/** The same program on another implementation. Only its imports change. */
export function retarget(source: string, target: string, all: Implementation[]): string {
  const imports = choosingImports(source, all)
  const from = imports[0]?.specifier
  const offered = all.find(({ specifier }) => specifier === target)?.exports ?? []
  // The library's collectors know only its handles, so they go along wherever they can.
  const goesAlong = ({ specifier, items }: Import): boolean =>
    from === LIBRARY &&
    COLLECTORS.includes(specifier) &&
    (items?.every((item) => offered.includes(nameOf(item))) ?? false)
  const moving = importsOf(source).filter(
    (one) => (one.specifier === from && chooses(one, all)) || goesAlong(one),
  )
  const result = moving.reduceRight(
    (text, one) =>
      text.slice(0, one.start) + moved(one, target, all) + text.slice(one.start + one.text.length),
    source,
  )
  return target === LIBRARY ? withLibraryImportsJoined(result) : result
}

function moved(one: Import, target: string, all: Implementation[]): string {
  const { items = [], text, specifier, quote } = one
  const { subpaths = {} } = all.find((it) => it.specifier === target) ?? {}
  const homeOf = (item: string): string => subpaths[nameOf(item)] ?? target
  const homes = [...new Set(items.map(homeOf))].sort()
  if (homes.some((home) => home !== target)) {
    const itemsOf = (home: string): string[] => items.filter((item) => homeOf(item) === home)
    return homes.map((home) => statement(one, itemsOf(home), home)).join('\n')
  }
  const staying = items.filter((item) => !isBuilt(item, all))
  if (specifier !== LIBRARY || target === LIBRARY || staying.length === 0) {
    return text.slice(0, -specifier.length - 1) + target + quote
  }
  const going = items.filter((item) => isBuilt(item, all))
  return `${statement(one, going, target)}\n${statement(one, staying, LIBRARY)}`
}

/** Undoes the split that `moved` makes, so that trying a snapshot leaves no extra line behind. */
function withLibraryImportsJoined(source: string): string {
  const imports = importsOf(source).filter(({ specifier, items }) => specifier === LIBRARY && items)
  const [first, second] = imports
  if (!first || !second || first.head !== second.head) return source
  const pair = `${first.text}\n${second.text}`
  if (pair.search(COMMENT) >= 0) return source
  return source.replace(pair, () => statement(first, [...first.items!, ...second.items!], LIBRARY))
}

function statement({ head, quote }: Import, items: string[], specifier: string): string {
  return `${head}{ ${items.join(', ')} } from ${quote}${specifier}${quote}`
}
