import { onTwoThreads, sharedInteger } from './threads.ts'

const header = sharedInteger(2)

await onTwoThreads(header, (header, meet) => {
  meet() // start together
  for (let clones = 0; clones < 100_000; clones++) Atomics.add(header, 0, 1)
})

console.log(`200002 handles, and strong is ${header[0]}`)
