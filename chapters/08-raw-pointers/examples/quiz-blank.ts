import { MyRc } from '../my-rc.ts'

const blank = MyRc.newUninit(() => console.log('destroyed'))
using weak = MyRc.downgrade(blank)
const other = weak.upgrade()
console.log(other ? 'upgraded' : 'refused')

other?.drop()
blank.drop()
console.log(weak.strongCount())
