import { MyRc } from '../my-rc.ts'

const first = MyRc.new('closed', console.log)
using weak = MyRc.downgrade(first)
const second = weak.upgrade()

first.drop()
console.log(weak.strongCount())
second?.drop()
console.log(weak.weakCount())
