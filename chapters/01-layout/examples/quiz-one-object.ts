import { checkedHeap } from 'reinventing-rc/heap'
import { MyRc } from '../my-rc.ts'

using heap = checkedHeap()

const file = { name: 'app.log' }
const a = MyRc.new(file)
const b = MyRc.new(file)

console.log(a.value === b.value, MyRc.ptrEq(a, b), MyRc.strongCount(a))
