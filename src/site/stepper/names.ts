// What a sentence calls the things in a picture.
import type { BlockModel } from './heap-model.ts'
import type { Picture, Place } from './picture.ts'
import { code } from './sentence.ts'
import type { Kind } from './trace.ts'

export const NOUNS: Record<Kind, string> = {
  strong: 'handle',
  weak: 'handle',
  guard: 'guard',
  pointer: 'pointer',
}

export function nameBlock({ blocks }: Picture, { address }: BlockModel): string {
  return blocks.length === 1 ? 'the block' : `block ${code(address)}`
}

export function namePlace(
  { blocks }: Picture,
  { place, label, holder, kind, lent }: Place,
): string {
  if (place === 'variable') return code(label)
  if (place === 'unnamed') {
    if (lent) return 'the lent handle'
    if (label) return `the ${NOUNS[kind]} from ${code(label)}`
    return kind === 'guard' ? 'a guard' : `a ${kind} handle`
  }
  const address = blocks.find(({ key }) => key === holder)?.address ?? ''
  return code(address + fieldPath(label))
}

/** `.next`, or `[0]`. */
export function fieldPath(label: string): string {
  return label.startsWith('[') ? label : `.${label}`
}
