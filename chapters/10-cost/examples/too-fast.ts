import { MyRc } from 'reinventing-rc'

const owner = MyRc.new('grass')
using weak = MyRc.downgrade(owner)
owner.drop() // only the weak handle is being measured

let upgraded = 0
// Start the clock.
for (let pass = 0; pass < 1000; pass++) {
  using handle = weak.upgrade()
  if (handle) upgraded += 1
}
// Stop the clock.

console.log(`${upgraded} upgrades succeeded`)
