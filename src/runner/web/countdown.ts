const TICK_MS = 100

// Taken now, because the run worker replaces them to count the timers of a learner's code.
const { setInterval, clearInterval } = globalThis

/**
 * A timer that counts ticks and never reads the clock. So it stands still while the device sleeps
 * or its own thread is busy, and runs slow in a background tab. It can be late, but never early.
 */
export class Countdown {
  #timer: ReturnType<typeof setInterval> | undefined

  /** Forgets any earlier start. */
  start(ms: number, onEnd: () => void): void {
    this.stop()
    let left = ms
    this.#timer = setInterval(() => {
      left -= TICK_MS
      if (left > 0) return
      this.stop()
      onEnd()
    }, TICK_MS)
  }

  stop(): void {
    clearInterval(this.#timer)
  }
}
