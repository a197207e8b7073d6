import { RcError } from 'reinventing-rc'
import { expect } from 'vitest'

/** Expects `call` to throw an `RcError` with this code. Any other error is passed on as it is. */
export function expectRefusal(call, code) {
  try {
    call()
  } catch (error) {
    if (!(error instanceof RcError)) throw error
    expect(error.code, "the RcError's code").toBe(code)
    return
  }
  throw new Error(`expected an RcError with the code '${code}', but nothing was thrown`)
}

/** Each block's header as "strong/weak", with weak as stored. */
export function headers(heap) {
  return heap.blocks().map(({ strong, weak }) => `${strong}/${weak}`)
}
