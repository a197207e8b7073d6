// What each snapshot and the library offer, read from their source.
import ts from 'typescript'
import type { EntryPoint } from '../../../src/site/book/api.ts'
import { exists, readText } from '../../../src/catalogue/files.ts'
import {
  type Implementation,
  LIBRARY,
} from '../../../src/site/browser/playground/implementations.ts'
import { listChapters } from '../../../src/catalogue/catalogue.ts'

export function listImplementations(api: EntryPoint[]): Implementation[] {
  const snapshots = listChapters().flatMap(({ folder, number, title }) => {
    const file = `chapters/${folder}/my-rc.ts`
    if (!exists(file)) return []
    return { specifier: `./${file}`, chapter: { number, title }, ...offerOf(file) }
  })
  return [...snapshots, libraryOf(api)]
}

function libraryOf(api: EntryPoint[]): Implementation {
  const items = api.flatMap(({ specifier, items }) => (specifier === LIBRARY ? items : []))
  const exports = items.map(({ name }) => name)
  const built = ['rc', 'weak', 'rc-mut'].map((name) => offerOf(`src/my-rc/${name}.ts`))
  return { specifier: LIBRARY, exports, members: built.flatMap(({ members }) => members) }
}

function offerOf(file: string): Pick<Implementation, 'exports' | 'members'> {
  const { statements } = ts.createSourceFile(file, readText(file), ts.ScriptTarget.Latest, true)
  const exported = statements
    .filter(
      (node) =>
        ts.isClassDeclaration(node) ||
        ts.isFunctionDeclaration(node) ||
        ts.isTypeAliasDeclaration(node),
    )
    .filter((node) => has(node, ts.ModifierFlags.Export))
  return {
    exports: exported.map(({ name }) => name!.text),
    members: exported.filter(ts.isClassDeclaration).flatMap(membersOf),
  }
}

function membersOf({ name: owner, members }: ts.ClassDeclaration): string[] {
  return members.flatMap((member) => {
    if (!member.name || ts.isPrivateIdentifier(member.name)) return []
    return owner!.text + (has(member, ts.ModifierFlags.Static) ? '.' : '#') + member.name.getText()
  })
}

function has(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0
}
