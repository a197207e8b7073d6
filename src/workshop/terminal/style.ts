import { stripVTControlCharacters } from 'node:util'
import picocolors from 'picocolors'

const { env, stdout } = process

// picocolors alone would colour a pipe on Windows and under CI.
export const colour = picocolors.createColors(
  !env.NO_COLOR && (stdout.isTTY ? env.TERM !== 'dumb' : (env.FORCE_COLOR ?? '0') !== '0'),
)

/** The width that code may fill. */
export function screenWidth(): number {
  return Math.max(30, stdout.columns || Infinity)
}

/** How many rows a text takes, with the lines that the terminal breaks. */
export function rowsOf(text: string): number {
  return stripVTControlCharacters(text)
    .split('\n')
    .reduce((rows, line) => rows + Math.max(1, Math.ceil(line.length / screenWidth())), 0)
}

/** The width that prose is wrapped to. */
export function pageWidth(): number {
  return Math.min(screenWidth(), 88)
}

/** Text from a learner's code must not be able to clear the screen or move the cursor. */
export function asText(text: string): string {
  return stripVTControlCharacters(text).replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')
}

export function indent(text: string, by = 2): string {
  return text.replace(/^(?=.)/gm, ' '.repeat(by))
}

/** Joins the parts that are there, with a blank line between them. */
export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n')
}

/** Breaks one line between words. Colours take no room. */
export function wrap(line: string, width = pageWidth(), separator = ' '): string {
  const lines: string[] = []
  for (const word of line.split(separator)) {
    const longer = `${lines.at(-1)}${separator}${word}`
    if (lines.length > 0 && stripVTControlCharacters(longer).length <= width) {
      lines[lines.length - 1] = longer
    } else {
      lines.push(word)
    }
  }
  return lines.join('\n')
}
