import { MyRc } from '../my-rc.ts'

const sound = MyRc.new('bell.wav', (name) => console.log(`closed ${name}`))
using _meter = MyRc.downgrade(sound)
const pointer = MyRc.asPtr(sound)
sound.drop()

try {
  MyRc.incrementStrongCount(pointer)
  console.log('retained')
  MyRc.decrementStrongCount(pointer)
} catch (error) {
  console.log(String(error))
}
