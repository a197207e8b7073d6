/** A line of a stack trace. What was printed after the error may follow on the same line. */
const STACK_FRAME = /\n +at .*?(?::\d+:\d+\)?|\(<anonymous>\)|\(index \d+\))(?=[ ,]|$)/gm

/** Frames name the machine's files and the runner's own, so a printed error leaves them out. */
export function withoutStackFrames(text: string): string {
  return text.replace(STACK_FRAME, '')
}

export interface Frame {
  /** Empty for a function that has none. */
  name: string
  file: string
  line: number
  column: number
}

/** From the innermost call outwards. V8 writes `at name (place)`, and the others `name@place`. */
export function framesOf(error: Error): Frame[] {
  return String(error.stack)
    .split('\n')
    .flatMap((text) => {
      const [, file, line, column] = /([\w./-]+\.[jt]s):(\d+):(\d+)\)?$/.exec(text) ?? []
      if (!file) return []
      const called = /^ +at (?:async )?(.+?)(?: \[as .+\])? \(|^(.*?)@/.exec(text)
      const name = (called?.[1] ?? called?.[2] ?? '')
        .replace(/^(Object|Function|exports)\./, '')
        .replace(/^eval$|.*<.*/, '')
      return { name, file, line: Number(line), column: Number(column) }
    })
}
