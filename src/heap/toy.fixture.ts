import { parseStack } from './call-site.ts'
import { allocate, handleBegan } from './index.ts'

// The smallest "implementation" there is. It has a file of its own because the heap tells an
// implementation's lines from its caller's by file.

export function own(value, destroy) {
  const block = allocate(value, destroy)
  block.strong = 1
  return handleTo(block)
}

export function handleTo(block, kind = 'strong') {
  const handle = { block }
  handleBegan(handle, block, kind)
  return handle
}

export function peek({ block }) {
  return block.strong
}

/** The number of the line after the caller's. */
export function nextLine() {
  return parseStack(new Error().stack)[1].line + 1
}
