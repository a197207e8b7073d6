// @throws use after free
import { allocate, dropInPlace, free } from 'reinventing-rc/heap'

const block = allocate('Hi')
block.strong = 2 // the draft and the autosave

function copy(): string {
  throw new Error('disk full')
}

try {
  block.strong -= 1 // the draft leaves,
  allocate(copy()) // and would move in here
} catch (error) {
  console.log(String(error))
}

// The autosave is dropped, and takes itself for the last owner.
block.strong -= 1
if (block.strong === 0) {
  dropInPlace(block)
  free(block)
}

console.log(block.value) // the draft never left
