import { MyRc } from '../my-rc.ts'

const blank = MyRc.newUninit<string>((name) => console.log(`closed ${name}`))
const userData = MyRc.intoRaw(blank.clone())
console.log(MyRc.getMut(blank))

const guard = MyRc.getMutUnchecked(blank)
guard.set('channel 7')
guard.drop()

const channel = MyRc.assumeInit(blank)
channel.drop()
MyRc.decrementStrongCount(userData)
