// Names and messages come from learners. In a report they must be text and nothing else.

/** Controls, marks that reorder text, and the code points that XML forbids. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\uFFFE\uFFFF]/gu

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** Spells out whatever a terminal would obey, so that two different names still look different. */
export function oneLine(text: string): string {
  return text.replace(UNSAFE, escaped)
}

/** The same, but line breaks stay. */
export function lines(text: string): string {
  return text.split('\n').map(oneLine).join('\n')
}

/** For a cell. A line that ends in a colon only introduces the next, so it brings that along. */
export function firstLine(text: string): string {
  return oneLine(
    text
      .trim()
      .replace(/:\n+\s*/, ': ')
      .split('\n')[0]!,
  )
}
