import { drop, sharedCount, upgrade } from '../lost-update.ts'
import { interrupted } from './interrupted.ts'

const strong = sharedCount(Int32Array.of(1))

// Thread B drops the last owner straight after the first step of thread A's upgrade.
const inThreadA = interrupted(strong, () => {
  if (drop(strong)) console.log('B destroys the value')
})
console.log(upgrade(inThreadA) ? 'A owns the value' : 'A is too late')
