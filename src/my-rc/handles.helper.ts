export { expectRefusal, headers } from '../../chapters/expectations.helper.ts'
export { underCheckedHeap } from '../../chapters/leak-check.helper.ts'

export function thrownBy(call) {
  try {
    call()
  } catch (error) {
    return error
  }
  throw new Error('expected an error, but nothing was thrown')
}

export const tick = () => new Promise((resolve) => setTimeout(resolve))

/** A resource with only an async destructor, which logs its start and its end. */
export function socket(name, log, { rejects = false } = {}) {
  return {
    async [Symbol.asyncDispose]() {
      log.push(`${name} closing`)
      await tick()
      if (rejects) throw name
      log.push(`${name} closed`)
    },
  }
}
