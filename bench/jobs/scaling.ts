// Nanoseconds of processor time for each block, in one case at one size.
import assert from 'node:assert/strict'
import { MyRc } from 'reinventing-rc'
import { checkedHeap } from 'reinventing-rc/heap'
import { processorTime } from './processor-time.ts'

type Link = MyRc<{ next?: Link }>

function chain(blocks: number): number {
  let destroyed = 0
  const destroy = ({ next }: { next?: Link }): void => {
    destroyed += 1
    next?.drop()
  }
  let head: Link | undefined
  for (let i = 0; i < blocks; i++) head = MyRc.new({ next: head }, destroy)
  const time = processorTime(() => head?.drop())
  assert.equal(destroyed, blocks)
  return time
}

function heap(blocks: number): number {
  using checked = checkedHeap({ sourceLines: false })
  const time = processorTime(() => {
    const handles = Array.from({ length: blocks }, (_, i) => MyRc.new(i))
    for (const handle of handles) handle.drop()
  })
  checked.assertNoLeaks()
  return time
}

const run = process.argv[2] === 'chain' ? chain : heap
const blocks = Number(process.argv[3])
// Both sizes warm up alike, and then handle the same number of blocks in all.
const runs = 1_000_000 / blocks
run(50_000)
let total = 0
for (let i = 0; i < runs; i++) total += run(blocks)
console.log(JSON.stringify(total / (runs * blocks)))
