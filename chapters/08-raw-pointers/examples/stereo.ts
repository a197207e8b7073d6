import { MyRc } from '../my-rc.ts'
import { playInStereo } from './mixer.ts'

using sound = MyRc.new('bell.wav', (name) => console.log(`closed ${name}`))

playInStereo(MyRc.asPtr(sound), {
  retain: (pointer) => MyRc.incrementStrongCount(pointer),
  release: (pointer) => MyRc.decrementStrongCount(pointer),
  play(pointer) {
    MyRc.incrementStrongCount(pointer)
    using rc = MyRc.fromRaw(pointer)
    console.log(`playing ${rc.value}, strong is ${MyRc.strongCount(rc)}`)
  },
})
