import { type HandleWatcher, watchHandles } from '../my-rc/block.ts'
import { mustBeFunction } from '../my-rc/misuse.ts'
import '../my-rc/symbols.ts'
import { Sampler } from './sampler.ts'

/**
 * A handle that the garbage collector took before anyone dropped it.
 *
 * @example
 * ```ts
 * import { type LeakedHandle, watchForLeaks } from 'reinventing-rc/heap'
 *
 * const warn = ({ message }: LeakedHandle): void => console.warn(message)
 * using watcher = watchForLeaks(warn)
 * ```
 */
export interface LeakedHandle {
  /** Names the kind of handle, and the line that made it. */
  message: string
}

/**
 * How closely `watchForLeaks` watches.
 *
 * @example
 * ```ts
 * import { type LeakWatchOptions, watchForLeaks } from 'reinventing-rc/heap'
 *
 * const everyHandle: LeakWatchOptions = { sampleEvery: 1 }
 * using watcher = watchForLeaks(console.warn, everyHandle)
 * ```
 */
export interface LeakWatchOptions {
  /** Each new handle is watched with a chance of one in this many. The default is 128. */
  sampleEvery?: number | undefined
}

const NOBODY: HandleWatcher = { handleBegan() {}, handleEnded() {} }

/** One for each watcher that is not yet disposed of. */
let samplers: Sampler[] = []

const SAMPLERS: HandleWatcher = {
  handleBegan(handle, kind) {
    // Guards and raw pointers own nothing, so they cannot leak.
    if (kind !== 'borrowed') for (const sampler of samplers) sampler.began(handle, kind)
  },
  handleEnded(handle) {
    for (const sampler of samplers) sampler.ended(handle)
  },
}

function setSamplers(next: Sampler[]): void {
  samplers = next
  watchHandles(next.length > 0 ? SAMPLERS : NOBODY)
}

/**
 * Finds forgotten drops in a running program. Until it is disposed of, it samples new handles, and
 * calls `onLeak` for each of those that is garbage-collected without having been dropped. It only
 * reports: it runs no destructor and changes no count.
 *
 * @example
 * ```ts
 * import { MyRc } from 'reinventing-rc'
 * import { watchForLeaks } from 'reinventing-rc/heap'
 *
 * using watcher = watchForLeaks(({ message }) => console.warn(message))
 * using pool = MyRc.new('pool')
 * pool.clone().drop()
 * ```
 */
export function watchForLeaks(
  onLeak: (leak: LeakedHandle) => void,
  options: LeakWatchOptions = {},
): Disposable {
  mustBeFunction(onLeak, 'onLeak')
  const sampler: Sampler = new Sampler(sampleEveryOf(options), (message) => {
    if (samplers.includes(sampler)) onLeak({ message })
  })
  setSamplers([...samplers, sampler])
  return { [Symbol.dispose]: () => setSamplers(samplers.filter((other) => other !== sampler)) }
}

function sampleEveryOf(options: LeakWatchOptions): number {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('The options of watchForLeaks are an object, such as { sampleEvery: 128 }.')
  }
  const { sampleEvery = 128, ...others } = options
  const [unknown] = Object.keys(others)
  if (unknown !== undefined) {
    throw new TypeError(`watchForLeaks has no option ${unknown}. Its one option is sampleEvery.`)
  }
  if (typeof sampleEvery !== 'number') {
    throw new TypeError(`sampleEvery must be a number, but its type is ${typeof sampleEvery}.`)
  }
  if (!Number.isSafeInteger(sampleEvery) || sampleEvery < 1) {
    throw new RangeError(`sampleEvery must be a whole number from 1 up, not ${sampleEvery}.`)
  }
  return sampleEvery
}
