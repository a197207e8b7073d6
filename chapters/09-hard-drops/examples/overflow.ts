// @throws Maximum call stack size exceeded
import { checkedHeap } from 'reinventing-rc/heap'
import { MyRc } from '../../08-raw-pointers/my-rc.ts'

using heap = checkedHeap({ sourceLines: false })
let history = MyRc.new(0)
for (let edit = 1; edit < 10_000; edit++) {
  const previous = history
  history = MyRc.new(edit, () => previous.drop())
}

try {
  history.drop()
} finally {
  console.log(`${heap.blocks().length} blocks are left`)
}
