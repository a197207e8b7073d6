// @throws use after free
import { allocate, dropInPlace, free } from 'reinventing-rc/heap'

const block = allocate('notes.md', () => dropWeak())
block.strong = 1
block.weak = 1 // one weak handle, which the destructor drops

function dropStrong(): void {
  block.strong -= 1
  if (block.strong > 0) return
  dropInPlace(block)
  if (block.weak === 0) free(block)
}

function dropWeak(): void {
  block.weak -= 1
  if (block.weak === 0 && block.strong === 0) free(block)
}

dropStrong()
