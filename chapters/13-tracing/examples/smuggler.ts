import type { RcError } from 'reinventing-rc'
import { collectCycles, MyRc, traced } from '../index.ts'
import { TracedRoom } from '../room.ts'

const saved: MyRc<unknown>[] = []
const maze = traced(new TracedRoom<MyRc<unknown>>('maze'), (room) => {
  saved.push(room.take())
})
maze.value.add(maze.clone())
using weak = MyRc.downgrade(maze)
maze.drop()
console.log(collectCycles())

using zombie = saved.pop()!
console.log('strong:', MyRc.strongCount(zombie), 'upgrade:', weak.upgrade())
try {
  console.log(zombie.value)
} catch (error) {
  console.log((error as RcError).code)
}
