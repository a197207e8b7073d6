import { checkedHeap } from 'reinventing-rc/heap'
import { MyRc } from '../my-rc.ts'

using heap = checkedHeap()
const tab = MyRc.new('notes.md')
using search = MyRc.downgrade(tab)

function report(): void {
  for (const { strong, weak, size } of heap.blocks()) {
    console.log(`header ${strong}/${weak}, ${size} bytes`)
  }
  console.log(`  strongCount ${search.strongCount()}, weakCount ${search.weakCount()}`)
}

report()
tab.drop()
report()
