import { MyRc } from '../my-rc.ts'

const rc = MyRc.new('closed', console.log)
using weak = MyRc.downgrade(rc)

console.log(MyRc.getMut(rc) !== undefined)
console.log(MyRc.tryUnwrap(rc).ok)
console.log(weak.strongCount())
