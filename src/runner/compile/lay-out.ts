import { decodedMappings, TraceMap } from '@jridgewell/trace-mapping'

/** One token of generated code. */
export interface Token {
  text: string
  /** Whether white space came before it. */
  spaced: boolean
  /** Its place in the generated code, from 0. Without one it follows the token before it. */
  at?: { line: number; column: number }
}

export function lineBreaksIn(text: string): number {
  return text.match(/\r\n|[\n\r\u2028\u2029]/g)?.length ?? 0
}

/** Joins tokens, putting each on the line that the source map says it came from. */
export function layOut(tokens: Token[], sourceMap: string): string {
  const sourceLines = decodedMappings(new TraceMap(sourceMap)).map(
    (segments) => new Map(segments.map((segment) => [segment[0], segment[2]])),
  )
  let code = ''
  let line = 0
  for (const { text, spaced, at } of tokens) {
    const wanted = (at && sourceLines[at.line]?.get(at.column)) ?? line
    if (wanted > line) {
      code += '\n'.repeat(wanted - line)
      line = wanted
    } else if (spaced) {
      code += ' '
    }
    code += text
    line += lineBreaksIn(text)
  }
  return code
}
