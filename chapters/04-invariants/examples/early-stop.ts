// @throws The last drop needs
import { checkedHeap } from 'reinventing-rc/heap'
import { MyRc, setDebugAssertions } from '../my-rc.ts'

setDebugAssertions(true)

using heap = checkedHeap()
const file = MyRc.new('log.txt', (name) => console.log(`closed ${name}`))

heap.overwriteHeader(heap.blocks()[0]!.address, { weak: 0 })
file.drop()
