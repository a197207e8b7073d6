import { MyRc } from 'reinventing-rc'
import { Feed } from '../first-feed.ts'

using feed = new Feed<number>()
using viewer = feed.subscribe()
let freeBuffers = 1

for (let tick = 1; tick <= 3; tick++) {
  if (freeBuffers > 0) {
    freeBuffers -= 1
    feed.push(MyRc.new(tick, () => (freeBuffers += 1)))
  }
  using frame = viewer.next()
  console.log(`tick ${tick}:`, frame ? `frame ${frame.value}` : 'nothing to show')
}
