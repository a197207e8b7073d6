import { MyRc } from '../my-rc.ts'

const blank = MyRc.newUninit<string>((name) => console.log(`closed ${name}`))
console.log('no channel is free, so give up')
blank.drop()
