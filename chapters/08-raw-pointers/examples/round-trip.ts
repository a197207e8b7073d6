import { MyRc } from '../my-rc.ts'

const sound = MyRc.new('bell.wav', (name) => console.log(`closed ${name}`))
const pointer = MyRc.intoRaw(sound)
console.log(`0x${pointer.address.toString(16)}`)

MyRc.incrementStrongCount(pointer)
const back = MyRc.fromRaw(pointer)
back.drop()
MyRc.decrementStrongCount(pointer)
