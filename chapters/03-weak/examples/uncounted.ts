// @throws use after free
import { allocate, dropInPlace, free } from 'reinventing-rc/heap'

const block = allocate('notes.md')
block.strong = 1 // the tab
const isOpen = (): boolean => block.strong > 0 // the search panel

// The tab is dropped, as in chapter 2.
block.strong -= 1
dropInPlace(block)
free(block)

console.log(isOpen())
