import { checkedHeap } from 'reinventing-rc/heap'
import { MyRc } from '../my-rc.ts'

using heap = checkedHeap()

MyRc.new(new Uint8Array(3))
console.log(heap.liveBytes)
MyRc.new(undefined)
console.log(heap.liveBytes)
