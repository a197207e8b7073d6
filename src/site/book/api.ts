// Reads the package's public items from its source.
import { posix, resolve } from 'node:path'
import ts from 'typescript'
import { packageRoot } from '../../catalogue/package-root.ts'
import { type DocComment, parseDocComment } from './doc-comment.ts'
import { readText } from '../../catalogue/files.ts'

export interface EntryPoint {
  /** What a user imports: `reinventing-rc/heap`. */
  specifier: string
  items: Item[]
}

/** An export, or a member of one. */
export interface Item extends DocComment {
  /** `dropFields`, `MyRc.new`, or `MyRc.[Symbol.dispose]`. */
  name: string
  /** Unique in the package, and the same from one build to the next. */
  anchor: string
  /** One line or more for each overload, with no bodies. */
  signature: string
  /** Whether it is a property of an interface. */
  isField: boolean
  members: Item[]
}

interface Manifest {
  name: string
  exports: Record<string, string | { default?: string }>
}

/** Every entry point in `package.json` that is code, each with its items by name. */
export function readApi(root = packageRoot): EntryPoint[] {
  const manifest = JSON.parse(readText('package.json', root)) as Manifest
  const entries = Object.entries(manifest.exports).flatMap(([path, target]) => {
    const built = typeof target === 'string' ? target : target.default
    if (!built?.endsWith('.js')) return []
    return { path, file: resolve(root, built.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts')) }
  })
  // Signatures are shown as written, so the standard library's types need not be loaded.
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler },
  )
  const checker = program.getTypeChecker()

  return entries.map(({ path, file }) => {
    const specifier = posix.join(manifest.name, path)
    const source = program.getSourceFile(file)
    const module = source && checker.getSymbolAtLocation(source)
    if (!module) throw new Error(`${specifier} is exported, but ${file} is not a module.`)

    const prefix = path === '.' ? '' : `${posix.normalize(path)}.`
    const items = checker.getExportsOfModule(module).flatMap((symbol) => {
      const isAlias = symbol.flags & ts.SymbolFlags.Alias
      const { declarations } = isAlias ? checker.getAliasedSymbol(symbol) : symbol
      if (!declarations) throw new Error(`${specifier} exports ${symbol.name}, which is undefined.`)
      return itemOf(symbol.name, prefix, declarations, checker)
    })
    return { specifier, items: items.sort((a, b) => a.name.localeCompare(b.name, 'en')) }
  })
}

/** Each item, followed by its members. */
export function withMembers(items: Item[]): Item[] {
  return items.flatMap((item) => [item, ...item.members])
}

/** Empty for an item that is tagged `@internal`. */
function itemOf(name: string, prefix: string, nodes: ts.Node[], checker: ts.TypeChecker): Item[] {
  const comment = nodes.map(commentOf).find(Boolean) ?? ''
  if (/\s@internal\b/.test(comment)) return []
  const doc = parseDocComment(comment)

  // Callers cannot see the signature that implements a set of overloads.
  const overloads = nodes.filter((node) => ts.isFunctionLike(node) && !bodyOf(node))
  const shown = overloads.length > 0 ? overloads : nodes
  const members = [...membersOf(nodes, checker)].flatMap(([member, declarations]) =>
    itemOf(`${name}.${member}`, prefix, declarations, checker),
  )
  const anchor = prefix + name.replace(/[^\w.]/g, '')
  const signature = shown.map(signatureOf).join('\n')
  return [
    { ...doc, name, anchor, signature, isField: nodes.every(ts.isPropertySignature), members },
  ]
}

/** Public members in the order of the source, and then those inherited from within the package. */
function membersOf(nodes: ts.Node[], checker: ts.TypeChecker): Map<string, ts.Node[]> {
  const members = new Map<string, ts.Node[]>()
  const owners = nodes.filter(
    (node) => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node),
  )
  const own = owners.flatMap((owner): ts.NamedDeclaration[] => [...owner.members]).filter(isPublic)
  const nameOf = (member: ts.NamedDeclaration): string => member.name?.getText() ?? 'constructor'
  for (const member of own.filter((member) => !isBareConstructor(member))) {
    const hasStaticTwin = own.some((other) => isStatic(other) && nameOf(other) === nameOf(member))
    const name = (hasStaticTwin && !isStatic(member) ? 'prototype.' : '') + nameOf(member)
    members.set(name, [...(members.get(name) ?? []), member])
  }

  const bases = owners
    .flatMap((owner) => owner.heritageClauses ?? [])
    .filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    .flatMap(({ types }) => types)
    .flatMap((base) => checker.getTypeAtLocation(base).getSymbol()?.declarations ?? [])
  for (const [name, inherited] of bases.length > 0 ? membersOf(bases, checker) : []) {
    if (!members.has(name) && name !== 'constructor') members.set(name, inherited)
  }
  return members
}

function isStatic(member: ts.Declaration): boolean {
  return Boolean(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static)
}

/** An override with no comment of its own, such as an error's `name`, is its base's to explain. */
function isPublic(member: ts.NamedDeclaration): boolean {
  const flags = ts.getCombinedModifierFlags(member)
  if (flags & ts.ModifierFlags.NonPublicAccessibilityModifier) return false
  if (flags & ts.ModifierFlags.Override && !commentOf(member)) return false
  return member.name ? !ts.isPrivateIdentifier(member.name) : ts.isConstructorDeclaration(member)
}

/** A constructor with no comment of its own is shown with its class, whose comment covers it. */
function isBareConstructor(node: ts.Node): boolean {
  return ts.isConstructorDeclaration(node) && isPublic(node) && !commentOf(node)
}

function commentOf(node: ts.Node): string | undefined {
  const commented = ts.isVariableDeclaration(node) ? node.parent.parent : node
  const { text } = node.getSourceFile()
  return ts
    .getLeadingCommentRanges(text, commented.getFullStart())
    ?.map(({ pos, end }) => text.slice(pos, end))
    .findLast((comment) => comment.startsWith('/**'))
}

function bodyOf(node: ts.Node): ts.Node | undefined {
  return (node as ts.FunctionLikeDeclaration).body
}

function signatureOf(node: ts.Node): string {
  const source = node.getSourceFile()
  const hasMembers = ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)
  const hasValue = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)
  const end = hasMembers
    ? node.members.pos - 1
    : ((hasValue ? node.type?.end : bodyOf(node)?.pos) ?? node.end)
  const { character: indent } = source.getLineAndCharacterOfPosition(node.getStart())
  const text = source.text
    .slice(node.getStart(), end)
    .replaceAll('\r\n', '\n')
    .replace(/^export /, '')
    .trim()
  if (ts.isVariableDeclaration(node)) return `const ${text}`
  const constructor = ts.isClassDeclaration(node) && node.members.find(isBareConstructor)
  if (constructor) return `${text} {\n${signatureOf(constructor).replace(/^/gm, '  ')}\n}`
  return text.replaceAll(`\n${' '.repeat(indent)}`, '\n')
}
