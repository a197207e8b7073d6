// One piece of work at one size: its processor time, and the most memory that the process held.
import assert from 'node:assert/strict'
import { dropFields, dropFieldsAsync, MyRc } from 'reinventing-rc'
import { adopt, unadopt } from 'reinventing-rc/adopt'
import { checkedHeap, LeakError } from 'reinventing-rc/heap'

interface Link {
  next?: MyRc<Link> | undefined
}

/** Each is named in src/site/figures/growth.ts too. It must fail unless it did its work. */
const cases: Record<string, (n: number) => void | Promise<void>> = {
  adoptedList(n) {
    let destroyed = 0
    const destroy = ({ next }: Link): void => {
      destroyed += 1
      next?.drop()
    }
    using other = MyRc.new({})
    let last: Link = {}
    const head = MyRc.new(last, destroy)
    let tail = head.clone()
    for (let i = 0; i < n; i++) {
      const link: Link = {}
      const next = MyRc.new(link, destroy)
      last.next = next.clone()
      adopt(tail, next)
      tail.drop()
      ;[tail, last] = [next, link]
      adopt(other, other)
      unadopt(other, other)
    }
    tail.drop()
    head.drop()
    assert.equal(destroyed, n + 1)
  },

  sparseArray(n) {
    let destroyed = 0
    // One drop alone is too quick for the clock.
    for (let i = 0; i < 100; i++) {
      const array: MyRc<number>[] = []
      array[n] = MyRc.new(i, () => void (destroyed += 1))
      dropFields(array)
    }
    assert.equal(destroyed, 100)
  },

  sharedObject(n) {
    using heap = checkedHeap({ sourceLines: false })
    const shared = Object.fromEntries(Array.from({ length: n }, (_, i) => [`key${i}`, i]))
    const handles = Array.from({ length: n }, () => MyRc.new({ shared }))
    for (const handle of handles) handle.drop()
    heap.assertNoLeaks()
  },

  leakedList(n) {
    using heap = checkedHeap({ sourceLines: false })
    let list: object | undefined
    for (let i = 0; i < n; i++) list = { handle: MyRc.new(i), next: list }
    MyRc.new(list)
    const { leaks, message } = new LeakError(heap.leaks())
    assert.equal(leaks.length, n + 1)
    assert.ok(message.length < 10_000)
  },

  async asyncChain(n) {
    let destroyed = 0
    const destroy = (link: Link): Promise<void> => {
      destroyed += 1
      return dropFieldsAsync(link)
    }
    let head: MyRc<Link> | undefined
    for (let i = 0; i < n; i++) head = MyRc.newAsync<Link>({ next: head }, destroy)
    await head?.dropAsync()
    assert.equal(destroyed, n)
  },

  checkedChain(n) {
    using heap = checkedHeap({ sourceLines: false })
    let head: MyRc<Link> | undefined
    for (let i = 0; i < n; i++) head = MyRc.new<Link>({ next: head }, dropFields)
    head?.drop()
    heap.assertNoLeaks()
  },
}

const work = cases[process.argv[2]!]!
const n = Number(process.argv[3])
// Both sizes warm up alike.
await work(1000)
globalThis.gc!()
const before = process.cpuUsage()
await work(n)
const { user, system } = process.cpuUsage(before)
const peak = process.resourceUsage().maxRSS * 1024
console.log(JSON.stringify({ time: (user + system) * 1000, peak }))
