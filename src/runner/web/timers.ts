// Node knows when nothing is left in its event loop. A browser does not say, so timers are counted.

type SetTimer = (handler: unknown, ms?: number, ...args: unknown[]) => number

const { setTimeout, setInterval, clearTimeout } = globalThis as unknown as {
  setTimeout: SetTimer
  setInterval: SetTimer
  clearTimeout(id?: number): void
}

/** Replaces this worker's timers. `onChange` is told how many have yet to fire. */
export function countTimers(onChange: (pending: number) => void): void {
  const pending = new Set<number | undefined>()

  function add(id: number): number {
    onChange(pending.add(id).size)
    return id
  }
  function clear(id?: number): void {
    clearTimeout(id)
    if (pending.delete(id)) onChange(pending.size)
  }
  const once: SetTimer = (handler, ms, ...args) => {
    if (typeof handler !== 'function') throw new TypeError('setTimeout needs a function to call.')
    const id = setTimeout(() => {
      clear(id)
      handler(...args)
    }, ms)
    return add(id)
  }
  const repeatedly: SetTimer = (...args) => add(setInterval(...args))

  Object.assign(globalThis, {
    setTimeout: once,
    setInterval: repeatedly,
    clearTimeout: clear,
    clearInterval: clear,
  })
}

const { port1, port2 } = new MessageChannel()

/** Waits for a timer of 0 ms. One set by another timer would wait 4 ms, so a message sets it. */
export function turn(): Promise<void> {
  return new Promise((resolve) => {
    port1.onmessage = (): void => void setTimeout(resolve)
    port2.postMessage(undefined)
  })
}
