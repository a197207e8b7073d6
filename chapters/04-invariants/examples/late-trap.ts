// @throws count out of range
import { checkedHeap } from 'reinventing-rc/heap'
import { MyRc } from '../../03-weak/my-rc.ts'

using heap = checkedHeap()
const file = MyRc.new('log.txt', (name) => console.log(`closed ${name}`))

// The header should be 1/1. We play a bug that loses the implicit weak.
heap.overwriteHeader(heap.blocks()[0]!.address, { weak: 0 })
file.drop()
