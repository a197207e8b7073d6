import type { CountName } from './events.ts'
import { captureStack, isOutside, parseStack } from './call-site.ts'

/** Enough to get through the watcher and the library. Each one more makes every sample dearer. */
const FRAMES = 12

/** Samples that wait keep their handles alive, so a long synchronous run may not pile them up. */
export const MAX_WAITING = 1000

interface Sample<Stack> {
  kind: CountName
  stack: Stack
}

/** Picks some handles, and reports those that the garbage collector takes before they end. */
export class Sampler {
  readonly #every: number
  readonly #registry: FinalizationRegistry<Sample<string>>
  readonly #sampled = new WeakSet<object>()
  /**
   * Reading a stack costs several times what capturing it did, so a sample waits here until the
   * running code has finished. A handle that ends by then is spared that.
   */
  readonly #waiting = new Map<object, Sample<Error>>()
  #scheduled = false
  #untilNext: number

  constructor(every: number, report: (message: string) => void) {
    this.#every = every
    this.#registry = new FinalizationRegistry((sample) => report(describe(sample)))
    this.#untilNext = gap(every)
  }

  began(handle: object, kind: CountName): void {
    if (--this.#untilNext === 0) this.#sample(handle, kind)
  }

  ended(handle: object): void {
    if (!this.#sampled.has(handle)) return
    if (!this.#waiting.delete(handle)) this.#registry.unregister(handle)
  }

  #sample(handle: object, kind: CountName): void {
    this.#untilNext = gap(this.#every)
    this.#sampled.add(handle)
    this.#waiting.set(handle, { kind, stack: captureStack(FRAMES) })
    if (this.#waiting.size === MAX_WAITING) this.#register()
    if (this.#scheduled) return
    this.#scheduled = true
    void Promise.resolve().then(() => {
      this.#scheduled = false
      this.#register()
    })
  }

  /** The registry is given text alone: an unread stack would keep the handle alive for ever. */
  #register(): void {
    for (const [handle, { kind, stack: error }] of this.#waiting) {
      this.#registry.register(handle, { kind, stack: String(error.stack) }, handle)
    }
    this.#waiting.clear()
  }
}

/**
 * How many handles on the next sample is, as if a die with `every` sides were thrown for each.
 * A fixed stride could step over the one leaky handle of every request.
 */
function gap(every: number): number {
  return 1 + Math.floor(Math.log1p(-Math.random()) / Math.log1p(-1 / every))
}

function describe({ kind, stack }: Sample<string>): string {
  const frames = parseStack(stack)
  const made = frames.find(isOutside)
  // In a bundle our lines cannot be told from the program's, so all of them are shown.
  const places = (made ? [made] : frames).map(
    ({ file, line, functionName }) =>
      `${file}:${line}${functionName ? `, in ${functionName}` : ''}`,
  )
  return [
    `leak: a ${kind} handle was garbage-collected without having been dropped`,
    ...places.map((place) => `  ${made ? 'made at' : 'made by way of'} ${place}`),
    kind === 'strong'
      ? "Its value's destructor will never run. Does every path drop this handle?"
      : "Its block's weak count will stay too high. Does every path drop this handle?",
  ].join('\n')
}
