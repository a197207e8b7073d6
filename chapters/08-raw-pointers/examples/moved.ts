// @throws The value at this pointer is gone
import { MyRc } from '../my-rc.ts'

using sound = MyRc.new({ volume: 5 })
using _meter = MyRc.downgrade(sound)
const pointer = MyRc.asPtr(sound)

MyRc.makeMut(sound, (value) => ({ ...value })).drop()
console.log(`was at 0x${pointer.address.toString(16)}`)
console.log(`now at 0x${MyRc.asPtr(sound).address.toString(16)}`)
MyRc.incrementStrongCount(pointer)
