/** A line of a stack trace. What was printed after the error may follow on the same line. */
const STACK_FRAME = /\n +at .*?(?::\d+:\d+\)?|\(<anonymous>\)|\(index \d+\))(?=[ ,]|$)/gm

/** Frames name the machine's files and the runner's own, so a printed error leaves them out. */
export function withoutStackFrames(text: string): string {
  return text.replace(STACK_FRAME, '')
}
