// What a stack overflow says about its cause. Its top frame is only where the room ran out.
import { framesOf, type Frame } from './stack-frames.ts'
import { inOrderThrown } from './suppressed.ts'

export interface Recursion {
  message: string
  /** Of a call in the answer that recurs. */
  line?: number
  /** Nothing but the answer is in the circle, so no test's long chain of values can be the cause. */
  isOwn: boolean
}

const MAX_CAUSES = 5

export function isOverflow(error: unknown): boolean {
  return error instanceof Error && /^Maximum call stack|^too much recursion/.test(error.message)
}

/** The overflow that `thrown` began with, though a test may have caught it and thrown its own. */
export function overflowIn(thrown: unknown, depth = 0): Error | undefined {
  const [first] = inOrderThrown(thrown)
  if (!(first instanceof Error) || depth > MAX_CAUSES) return undefined
  if (isOverflow(first)) return first
  return overflowIn(first.cause ?? Reflect.get(first, 'actual'), depth + 1)
}

export function recursionOf(overflow: Error, answerPath: string): Recursion {
  const circle = circleIn(framesOf(overflow))
  const own = circle.filter(({ file }) => file === answerPath).reverse()
  // From the top of the file, so that the words do not depend on where the room ran out.
  const start = own.findIndex(({ line }) => own.every((other) => line <= other.line))
  const [first, ...rest] = [...own.slice(start), ...own.slice(0, start)]
  if (!first) {
    const message =
      'The stack overflowed: a function keeps calling itself, directly or through others.'
    return { message, isOwn: false }
  }

  const isOwn = own.length === circle.length
  const nameOf = ({ name }: Frame): string => (name ? `\`${name}\`` : 'a function')
  const steps = rest.map((frame) => `${nameOf(frame)} (line ${frame.line})`)
  if (!isOwn) steps.push('code outside this file')
  const through = steps.length > 0 ? `, through ${new Intl.ListFormat('en').format(steps)}` : ''
  return {
    message: `The stack overflowed: ${nameOf(first)} keeps calling itself at line ${first.line}${through}.`,
    line: first.line,
    isOwn,
  }
}

/** One lap of what repeats at the far end of a trace, which is cut short deep in the recursion. */
function circleIn(frames: Frame[]): Frame[] {
  const places = frames.map(({ file, line, column }) => `${file}:${line}:${column}`)
  for (let lap = 1; lap < places.length; lap++) {
    // One place may come twice in a lap, so at least half of the trace must repeat.
    const tail = places.slice(-Math.max(lap + 1, Math.ceil(places.length / 2)))
    if (tail.slice(lap).every((place, index) => place === tail[index])) return frames.slice(-lap)
  }
  return []
}
