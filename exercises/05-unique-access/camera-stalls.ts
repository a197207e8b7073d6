// The camera that runs out of buffers
// TODO: this file has one fault. Find it and mend it.

import { dropFields, MyRc, type MyWeak } from 'reinventing-rc'

export interface Frame {
  number: number
  pixels: MyRc<number[]>
}

/** Takes pictures into a few buffers, which it makes at the start and then reuses. */
export class Camera {
  readonly #buffers: MyRc<number[]>[]
  #taken = 0

  constructor(buffers: number) {
    this.#buffers = Array.from({ length: buffers }, () => MyRc.new<number[]>([]))
  }

  /** The caller owns the frame. Its pixels do not change while it lives. */
  capture(light: number[]): MyRc<Frame> {
    const pixels = this.#fill(light).clone()
    this.#taken += 1
    return MyRc.new({ number: this.#taken, pixels }, dropFields)
  }

  /** Lends the first buffer that could be written to. */
  #fill(light: number[]): MyRc<number[]> {
    for (const buffer of this.#buffers) {
      using guard = MyRc.getMut(buffer)
      if (!guard) continue
      guard.value.splice(0, Infinity, ...light)
      return buffer
    }
    throw new Error('Every buffer is in use.')
  }

  [Symbol.dispose](): void {
    dropFields(this.#buffers)
  }
}

/** Tells whether the picture has changed. It holds on to one frame, the latest. */
export class MotionDetector {
  #latest: MyRc<Frame> | undefined

  /** `frame` is lent. */
  sawMotion(frame: MyRc<Frame>): boolean {
    using before = this.#latest
    this.#latest = frame.clone()
    if (!before) return false
    const old = before.value.pixels.value
    return frame.value.pixels.value.some((level, at) => level !== old[at])
  }

  [Symbol.dispose](): void {
    this.#latest?.[Symbol.dispose]()
  }
}

export type Measure = (pixels: readonly number[]) => number

/** Measuring is slow, so the meter does it once for each frame. It owns no frame. */
export class LightMeter {
  readonly #measure: Measure
  #readings: Reading[] = []

  constructor(measure: Measure) {
    this.#measure = measure
  }

  /** `frame` is lent. */
  brightness(frame: MyRc<Frame>): number {
    const { pixels } = frame.value
    using key = MyRc.downgrade(pixels)
    const known = this.#readings.find((reading) => reading.key.ptrEq(key))
    if (known) return known.level

    const level = this.#measure(pixels.value)
    this.#readings.push({ key: key.move(), level })
    return level
  }

  /** Forgets the readings that are of no more use, and says how many are left. */
  tidy(): number {
    const stale = this.#readings.filter(({ key }) => key.strongCount() === 0)
    this.#readings = this.#readings.filter((reading) => !stale.includes(reading))
    dropFields(stale)
    return this.#readings.length
  }

  [Symbol.dispose](): void {
    dropFields(this.#readings)
  }
}

interface Reading {
  key: MyWeak<unknown>
  level: number
}

/** One turn of the doorbell's loop. Returns what to tell the owner, if anything. */
export function watch(
  camera: Camera,
  detector: MotionDetector,
  meter: LightMeter,
  light: number[],
): string | undefined {
  meter.tidy()
  using frame = camera.capture(light)
  if (!detector.sawMotion(frame)) return undefined
  const when = meter.brightness(frame) < 5 ? 'in the dark' : 'in daylight'
  return `frame ${frame.value.number}: motion ${when}`
}
