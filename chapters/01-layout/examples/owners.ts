import { checkedHeap } from 'reinventing-rc/heap'
import { MyRc } from '../my-rc.ts'

using heap = checkedHeap()

const name = MyRc.new('Ada')
console.log(`${name.value} has a strong count of ${MyRc.strongCount(name)}`)
