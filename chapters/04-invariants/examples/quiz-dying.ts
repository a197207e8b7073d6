import { checkedHeap } from 'reinventing-rc/heap'
import { MyRc } from '../my-rc.ts'

using heap = checkedHeap()
function show(): void {
  const [block] = heap.blocks()
  console.log(block ? `${block.strong}/${block.weak}` : 'freed')
}

const rc = MyRc.new('file', () => {
  using copy = weak.clone()
  show()
  copy.upgrade()?.drop()
})
using weak = MyRc.downgrade(rc)
rc.drop()
show()
