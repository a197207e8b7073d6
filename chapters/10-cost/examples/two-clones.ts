import { onTwoThreads, sharedInteger } from './threads.ts'

// Each thread owns one handle, and clones it.
const header = sharedInteger(2)

await onTwoThreads(header, (header, meet) => {
  const strong = header[0]!
  meet() // wait until the other thread has read it too
  header[0] = strong + 1
})

console.log(`4 handles, and strong is ${header[0]}`)
