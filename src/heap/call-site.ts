import type { Origin, SourceLine } from './events.ts'

/** Enough to get through the heap, a MyRc and its drop glue to the program that called them. */
const FRAMES = 25

/** Until its `stack` is read, the error keeps alive the function and the `this` of every frame. */
export function captureStack(frames: number): Error {
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = frames
  const captured = new Error()
  Error.stackTraceLimit = limit
  return captured
}

/**
 * A place in the running program. Capturing a stack is cheap and reading one is not, so it is read
 * only if a report or an event asks.
 */
export class CallSite {
  #captured: Error | undefined
  #origin: Origin = {}
  readonly #viaLibrary: boolean

  /** The library's frames are skipped, so through it the first frame is already the caller's. */
  constructor(viaLibrary: boolean) {
    this.#captured = captureStack(FRAMES)
    this.#viaLibrary = viaLibrary
  }

  get origin(): Origin {
    if (this.#captured) {
      const frames = withoutUsingHelpers(parseStack(this.#captured.stack ?? '')).filter(isUsers)
      const [at] = frames
      const caller = this.#viaLibrary ? at : (frames.find(({ file }) => file !== at?.file) ?? at)
      if (at) this.#origin = { at, caller }
      this.#captured = undefined
    }
    return this.#origin
  }
}

const V8_FRAME = /^\s*at (?:async )?(?:(.*?) \((.+):(\d+):\d+\)|(.+):(\d+):\d+)$/
const OTHER_FRAME = /^([^@]*)@(.+):(\d+):\d+$/

/** Reads the stack formats of V8, Firefox and Safari. */
export function parseStack(stack: string): SourceLine[] {
  return stack.split('\n').flatMap((text) => {
    const match = V8_FRAME.exec(text) ?? OTHER_FRAME.exec(text)
    if (!match) return []
    const line = { file: match[2] ?? match[4] ?? '', line: Number(match[3] ?? match[5]) }
    const functionName = plainName(match[1] ?? '')
    return [functionName ? { ...line, functionName } : line]
  })
}

/** Engines disagree on what stands before the last dot, so only the name after it is kept. */
function plainName(name: string): string | undefined {
  const last = /(?:^|[. ])((?:new )?[#\w$]+)$/.exec(name.replace(/ \[as .*\]$/, ''))?.[1]
  return last === 'eval' ? undefined : last
}

/** Compilers lower `using` to helpers in the user's file, or in a virtual one. Skips those. */
function withoutUsingHelpers(frames: SourceLine[]): SourceLine[] {
  const isHelper = (frame: SourceLine | undefined): boolean =>
    /^(__disposeResources|__callDispose|_usingCtx)$/.test(frame?.functionName ?? '') ||
    /[\\/]usingCtx\.js$/.test(frame?.file ?? '')
  return frames.filter(
    (frame, i) => !isHelper(frame) && !(frame.functionName === 'next' && isHelper(frames[i + 1])),
  )
}

const ownFile = parseStack(new Error().stack ?? '')[0]?.file ?? ''
/** `src/` or `dist/`. In a bundle there is no such folder, and the bundle stands for it. */
const ownFolder = /^(.*[\\/])heap[\\/]call-site\.[jt]s/.exec(ownFile)?.[1] ?? ownFile

const TEST_FILE = /\.(test|suite|helper|fixture)\.[jt]s$/

/** Whether the line is neither this package's nor the runtime's. */
export function isOutside({ file }: SourceLine): boolean {
  if (TEST_FILE.test(file)) return true
  return !file.startsWith(ownFolder) && !/^node:|^eval at /.test(file)
}

function isUsers(line: SourceLine): boolean {
  const { file } = line
  return TEST_FILE.test(file) || (isOutside(line) && !/[\\/]node_modules[\\/]/.test(file))
}
