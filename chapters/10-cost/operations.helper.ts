import { MyRc, MyWeak } from 'reinventing-rc'
import { afterEach, beforeEach } from 'vitest'
import { underCheckedHeap } from '../leak-check.helper.ts'

/**
 * Gives each test of the enclosing `describe` a checked heap, and logs what its code
 * does. Returns a function that gives the running test's log, of `{ what, handle? }`.
 */
export function loggingOperations(heapOptions = {}) {
  let log
  const onEvent = ({ type, count, from, to }) => {
    if (type === 'allocate') log.push({ what: 'allocate' })
    if (type === 'count') log.push({ what: `${count} ${to > from ? '+1' : '-1'}` })
  }
  underCheckedHeap({ onEvent, ...heapOptions })

  // The heap sees a count rise, and cannot tell which method raised it.
  const restorers = []
  function watch(prototype, name, what) {
    const original = Object.getOwnPropertyDescriptor(prototype, name)
    const key = original.get ? 'get' : 'value'
    function watched() {
      const result = original[key].call(this)
      log.push({ what: result === undefined ? `failed ${what}` : what, handle: this })
      return result
    }
    Object.defineProperty(prototype, name, { ...original, [key]: watched })
    restorers.push(() => Object.defineProperty(prototype, name, original))
  }

  beforeEach(() => {
    log = []
    watch(MyRc.prototype, 'clone', 'clone')
    watch(MyRc.prototype, 'value', 'read')
    watch(MyWeak.prototype, 'upgrade', 'upgrade')
  })
  afterEach(() => {
    for (const restore of restorers.splice(0)) restore()
  })
  return () => log
}

export const only = (what, log) => log.filter((entry) => entry.what === what)
