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

/** The numbers of the handles of this kind that have begun on the heap, and not ended. */
export function openHandles(heap, kind) {
  const told = (what) =>
    heap.events
      .filter((it) => it.type === what && it.kind === kind)
      .map((it) => it.handle)
  const ended = told('handle-ended')
  return told('handle-began').filter((handle) => !ended.includes(handle))
}

/**
 * Expects that the heap was told when each of these began, and that no handle of their kind is open
 * now. A design may make more handles, for its own use.
 */
export function expectBeganAndEnded(heap, kind, handles) {
  const began = heap.events
    .filter((it) => it.type === 'handle-began' && it.kind === kind)
    .map((it) => it.handle)
  expect(
    handles.filter((handle) => began.includes(heap.handleId(handle))).length,
    `calls of handleBegan, for ${handles.length} ${kind} handles`,
  ).toBe(handles.length)
  expect(
    openHandles(heap, kind).length,
    `consumed ${kind} handles with no call of handleEnded`,
  ).toBe(0)
}
