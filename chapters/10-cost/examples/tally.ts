import { MyRc } from 'reinventing-rc'
import { checkedHeap } from 'reinventing-rc/heap'

using heap = checkedHeap()

function tally(name: string, work: () => unknown): void {
  const start = heap.events.length
  work()
  const types = heap.events.slice(start).map((event) => event.type)
  const count = (type: string): number => types.filter((it) => it === type).length
  console.log(
    name.padEnd(15),
    `blocks ${count('allocate')}, handles ${count('handle-began')},`,
    `writes to a count ${count('count')}`,
  )
}

using image = MyRc.new(new Uint8Array(1_000_000))
using weak = MyRc.downgrade(image)

tally('new + drop', () => MyRc.new('icon').drop())
tally('clone + drop', () => image.clone().drop())
tally('upgrade + drop', () => weak.upgrade()?.drop())
tally('value', () => image.value)
