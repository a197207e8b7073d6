import { allocate, checkedHeap, formatAddress } from 'reinventing-rc/heap'

using heap = checkedHeap()

const block = allocate('Ada')
console.log('address', formatAddress(block.address))
console.log('header', `${block.strong}/${block.weak}`)
console.log('value', block.value)
console.log('bytes on the heap', heap.liveBytes)
