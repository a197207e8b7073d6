import { checkedHeap } from 'reinventing-rc/heap'
import { MyRc } from '../my-rc.ts'

using heap = checkedHeap({ sourceLines: false })
let history = MyRc.new(0)
for (let edit = 1; edit < 300; edit++) {
  const previous = history
  history = MyRc.new(edit, () => {
    previous.drop()
    if (edit === 250) throw new Error('the disk is full')
  })
}

try {
  history.drop()
} catch (error) {
  console.log(String(error))
}
console.log(`${heap.blocks().length} blocks are left`)
