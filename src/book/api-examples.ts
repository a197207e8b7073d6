// Turns the example in a doc comment into a program, and runs it.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { EntryPoint } from './api.ts'
import { withoutMarkers } from './markers.ts'
import { checkedOutput } from './run-example.ts'

/**
 * The example, with imports for the public names that it uses and has not imported. A name that
 * two entry points export comes from the earlier one in `entries`.
 */
export function programOf(code: string, entries: EntryPoint[]): string {
  const body = withoutMarkers(code)
  const bare = body.replace(/'(?:\\.|[^'\\\n])*'|\/\/.*/g, '')
  const used = new Set(bare.match(/(?<![.\w])\w+/g))
  const declarations = /\b(?:const|let|using|function|class|interface|type) \w+|^import [^}]*/gm
  for (const name of bare.match(declarations)?.join(' ').match(/\w+/g) ?? []) used.delete(name)

  const imports = entries.flatMap(({ specifier, items }) => {
    const names = items
      .filter(({ name }) => used.delete(name))
      .map(({ name, kind }) => (kind === 'type' ? `type ${name}` : name))
    return names.length > 0 ? `import { ${names.join(', ')} } from '${specifier}'\n` : []
  })
  const markers = code.slice(0, code.length - body.length)
  const gap = imports.length > 0 && !body.startsWith('import ') ? '\n' : ''
  return `${markers}${imports.join('')}${gap}${body}\n`
}

/** What the program prints under a checked heap. Throws if it throws or leaks, unless marked to. */
export async function outputOf(program: string): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'reinventing-rc-'))
  try {
    writeFileSync(join(folder, 'example.ts'), program)
    return await checkedOutput('example.ts', folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
