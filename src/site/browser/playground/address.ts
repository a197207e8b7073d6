// Which program the playground's address asks for.
import { type Implementation, OWN, retarget } from './implementations.ts'
import { fromFragment, LinkError } from './link.ts'

/** One of the book's programs, with its imports as they are written at the project's root. */
export interface Example {
  /** The name that its output calls it by. */
  name: string
  source: string
  /** Such as "chapter 3". */
  from: string
  /** Set if it writes to files in memory here, where the book's run wrote to a disk. */
  usesMemoryFiles?: true
  /** The module of Node's that keeps it from running in a browser. */
  needsNode?: string
}

/** By id: a path from the project's root, or `api/` and the anchor of an item. */
export type Examples = Record<string, Example>

export type Opened =
  | { kind: 'draft'; problem?: string }
  | { kind: 'example'; source: string; id: string; example: Example }
  | { kind: 'link'; source: string; example?: Example }

const ON_OWN = 'my-rc'

/** From the site's base. `onOwn` opens the example on the reader's own file. */
export function exampleAddress(id: string, onOwn = false): string {
  const address = `playground.html?example=${encodeURIComponent(id).replaceAll('%2F', '/')}`
  return onOwn ? `${address}&on=${ON_OWN}` : address
}

/** Anyone can write a fragment, so code in one is a link's even beside the name of an example. */
export async function openAddress(
  { searchParams, hash }: URL,
  examples: Examples,
  implementations: Implementation[] = [],
): Promise<Opened> {
  const id = searchParams.get('example')
  const example = id !== null && Object.hasOwn(examples, id) ? examples[id] : undefined
  try {
    const source = await fromFragment(hash.slice(1))
    if (source !== undefined) return { kind: 'link', source, example }
  } catch (error) {
    if (error instanceof LinkError) return { kind: 'draft', problem: error.message }
    throw error
  }
  if (id === null) return { kind: 'draft' }
  if (example) {
    const onOwn = searchParams.get('on') === ON_OWN
    const source = onOwn ? retarget(example.source, OWN, implementations) : example.source
    return { kind: 'example', source, id, example }
  }
  return {
    kind: 'draft',
    problem: 'This link names an example that the book does not have. It may have been renamed.',
  }
}
