// What an implementation of MyRc offers its users, read from its source.
import ts from 'typescript'
import type { Offer } from '../engine/implementation.ts'

export function offerOf(source: string): Offer {
  const { statements } = ts.createSourceFile('file.ts', source, ts.ScriptTarget.Latest, true)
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
