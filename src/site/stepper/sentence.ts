import type { Sentence } from './trace.ts'

/** No name, preview or printed line holds this, as one might hold a backtick. */
const MARK = '\0'
const LONGEST_CODE = 48

/** Marks part of a sentence as code. */
export function code(text: string): string {
  return MARK + shorten(text.replaceAll(MARK, ''), LONGEST_CODE) + MARK
}

export function toSentence(clauses: string[]): Sentence {
  const capitalised = clauses.map((text) => text.replace(/^[a-z]/, (c) => c.toUpperCase()))
  return capitalised.join(' ').split(MARK)
}

export function listOf(items: string[]): string {
  const shown = items.length > 4 ? [...items.slice(0, 3), `${items.length - 3} more`] : items
  return new Intl.ListFormat('en-GB').format(shown)
}

export function shorten(text: string, length: number): string {
  const characters = [...text]
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text
}
