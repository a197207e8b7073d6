// Node's formatting of values, in any engine.
import { format, inspect } from 'node-inspect-extracted'
import { withoutStackFrames } from '../engine/stack-frames.ts'

const CUSTOM = Symbol.for('nodejs.util.inspect.custom')
/** As Firefox and Safari write a frame: `name@place`. */
const OTHER_FRAME = /^(.*?)@(.*)$/

export const formatValues = (...values: unknown[]): string => asNode(() => format(...values))

export const inspectValue = (value: unknown, options?: object): string =>
  asNode(() => inspect(value, options))

/** The hook is there only meanwhile, since the matchers would call it too. */
function asNode(write: () => string): string {
  Reflect.defineProperty(Error.prototype, CUSTOM, { value: withV8Stack, configurable: true })
  try {
    return withoutStackFrames(write())
  } finally {
    Reflect.deleteProperty(Error.prototype, CUSTOM)
  }
}

/** Node prints an error by its stack, and only V8 starts that with the name and the message. */
function withV8Stack(this: Error): Error {
  const lines = String(this.stack).split('\n')
  const isV8s = lines.some((line) => line.startsWith('    at '))
  if (isV8s || !lines.some((line) => OTHER_FRAME.test(line))) return this

  // The places stay, because the error may yet be thrown.
  const frames = lines
    .filter((line) => /:\d+:\d+$/.test(line))
    .map((line) => line.replace(OTHER_FRAME, '    at $1 ($2)'))
  const heading = Error.prototype.toString.call(this)
  const value = [heading, ...(frames.length > 0 ? frames : ['    at (<anonymous>)'])].join('\n')
  Reflect.defineProperty(this, 'stack', { value, configurable: true, writable: true })
  return this
}
