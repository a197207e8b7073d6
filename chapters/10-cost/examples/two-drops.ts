import { drop, sharedCount } from '../lost-update.ts'
import { interrupted } from './interrupted.ts'

const strong = sharedCount(Int32Array.of(2))
let destroyed = 0

// Thread B does its whole drop straight after the first step of thread A's.
const inThreadA = interrupted(strong, () => {
  if (drop(strong)) destroyed += 1
})
if (drop(inThreadA)) destroyed += 1

console.log(`strong: ${strong.load()}, destructor runs: ${destroyed}`)
