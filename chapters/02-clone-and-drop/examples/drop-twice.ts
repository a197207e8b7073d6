// @throws use after free
import { allocate, dropInPlace, free } from 'reinventing-rc/heap'

const block = allocate('app.log', (name) => console.log(`closed ${name}`))
block.strong = 2 // the server and the mailer

function drop(): void {
  block.strong -= 1
  if (block.strong > 0) return
  dropInPlace(block)
  free(block)
}

drop() // the server stops
drop() // the server's error handler stops it again
console.log(`the mailer writes to ${block.value}`)
