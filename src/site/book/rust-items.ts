import type { Region } from '../../catalogue/regions.ts'

const IMPL = /^impl(?:<.*?>)? (?:\w+ for )?(\w+)/
const ITEM = /^( {4})?(?:pub )?(?:unsafe )?(?:fn|struct) (\w+)/

/**
 * The lines of a struct or function (`Block`, `MyRc.clone`), with the comments and attributes above
 * it. It reads the layout that rustfmt gives: an item ends at the next brace as far in as its start.
 */
export function findRustItem(source: string, name: string): Region {
  const lines = source.split('\n')
  const items = new Map<string, Region>()
  let owner: string | undefined
  for (const [index, line] of lines.entries()) {
    owner = line === '}' ? undefined : (IMPL.exec(line)?.[1] ?? owner)
    const [, indent = '', item] = ITEM.exec(line) ?? []
    if (!item || (indent && !owner)) continue

    let start = index
    while (/^\s*(\/\/\/|#\[)/.test(lines[start - 1] ?? '')) start -= 1
    const end = /[;}]$/.test(line) ? index : lines.indexOf(`${indent}}`, index)
    items.set(indent ? `${owner}.${item}` : item, { startLine: start + 1, endLine: end + 1 })
  }

  const region = items.get(name)
  if (region) return region
  const names = [...items.keys()].join(', ') || 'nothing'
  throw new Error(`There is no struct or function "${name}". The file has: ${names}.`)
}
