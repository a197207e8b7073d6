export interface Directive {
  /** `example`, for `@example examples/x.ts`. */
  name: string
  args: string[]
}

/** The directive that a line outside a code block is, if it is one. */
export function parseDirective(line: string): Directive | undefined {
  const [first = '', ...args] = line.trim().split(/\s+/)
  return /^@[a-z][\w-]*$/i.test(first) ? { name: first.slice(1), args } : undefined
}
