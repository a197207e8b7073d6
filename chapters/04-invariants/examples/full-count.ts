import { RcError } from 'reinventing-rc'
import { checkedHeap } from 'reinventing-rc/heap'
import { MyRc } from '../my-rc.ts'

using heap = checkedHeap()
using file = MyRc.new('log.txt')
using weak = MyRc.downgrade(file)
const { address } = heap.blocks()[0]!

heap.overwriteHeader(address, { strong: Number.MAX_SAFE_INTEGER })
console.log('before:', MyRc.strongCount(file))
try {
  using extra = weak.upgrade()
  console.log('upgraded:', extra?.value, 'at', MyRc.strongCount(file))
} catch (error) {
  if (!(error instanceof RcError)) throw error
  console.log('refused:', error.code, 'at', MyRc.strongCount(file))
} finally {
  heap.overwriteHeader(address, { strong: 1 })
}
