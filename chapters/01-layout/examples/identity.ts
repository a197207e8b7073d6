import { allocate, checkedHeap } from 'reinventing-rc/heap'
import { MyRc } from '../my-rc.ts'

using heap = checkedHeap()

const block = allocate('Ada')
block.strong = 2
const a = new MyRc(block)
const b = new MyRc(block)
const c = MyRc.new('Ada')

console.log('same handle', a === b, a === c)
console.log('same block', MyRc.ptrEq(a, b), MyRc.ptrEq(a, c))
console.log('equal value', a.value === b.value, a.value === c.value)
