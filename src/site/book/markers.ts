/** How an example says that it ends badly on purpose. */
export interface Markers {
  /** Text that its uncaught error must contain. */
  throws?: string
  leaks: boolean
}

const MARKER_LINES = /^(?:\/\/ @(?:throws|leaks)\b.*(?:\r?\n|$)+)*/

/** The source as the page shows it. Line numbers in an example's output count these lines. */
export function withoutMarkers(source: string): string {
  return source.replace(MARKER_LINES, '')
}

export function markersOf(source: string): Markers {
  if (/^\s*\/\/ @(throws|leaks)\b/m.test(withoutMarkers(source))) {
    throw new Error('@throws and @leaks belong on the first lines of the file.')
  }
  const throws = /^\/\/ @throws\b(.*)/m.exec(source)?.[1]?.trim()
  if (throws === '') throw new Error('@throws needs some text that the message contains.')
  return { throws, leaks: /^\/\/ @leaks\b/m.test(source) }
}
