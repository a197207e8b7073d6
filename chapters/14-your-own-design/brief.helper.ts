import { expect } from 'vitest'
import { findFailure, replay, report } from './scripts.ts'

/** Fails with a short script on which the subject and its model part. A replay draws only that. */
export function expectAgreement(begin) {
  const found = findFailure(begin)
  if (!found) return
  const options = { sourceLines: true, drawnAlone: true }
  const failure = replay(begin, found.script, options) ?? found
  const error = new Error(report(failure))
  // The stack of an error from the reader's code is what leads to their line.
  const frames = failure.error?.stack?.match(/^(\s+at |\S*@).*/gm)
  if (frames) error.stack = [String(error), ...frames].join('\n')
  throw error
}

/**
 * Stands behind a subject's callbacks. Each calls `called`, which logs it, and does
 * whatever the test has arranged for it.
 */
export class Callbacks {
  #log = []
  #arranged = {}

  called(name, subject) {
    this.#log.push(subject === undefined ? name : `${name} ${subject}`)
    this.#arranged[name]?.()
  }

  /** What was called since the last time of asking. */
  take() {
    return this.#log.splice(0)
  }

  /** Makes `call`, with `action` happening inside the callback `name`. */
  during(name, action, call) {
    this.#arranged[name] = action
    try {
      return call()
    } finally {
      delete this.#arranged[name]
    }
  }

  /** Makes `call` with the callback `name` throwing. If it does, so must the call. */
  failing(name, call) {
    let fired = false
    const fail = () => {
      fired = true
      throw new Error(`${name} failed`)
    }
    let result
    try {
      result = this.during(name, fail, call)
    } catch (error) {
      if (fired) return undefined
      throw error
    }
    expect(fired, `whether an error from ${name} was swallowed`).toBe(false)
    return result
  }
}

export function dispose(...all) {
  for (const it of all) it[Symbol.dispose]()
}
