import { MyRc } from '../my-rc.ts'

using sound = MyRc.new('bell.wav')
const pointer = MyRc.intoRaw(sound.clone())
console.log(MyRc.strongCount(sound))

const back = MyRc.fromRaw(pointer)
console.log(MyRc.strongCount(sound))

back.drop()
console.log(MyRc.strongCount(sound))
