import { MyRc, type RcError } from 'reinventing-rc'
import { collectCycles, traced } from 'reinventing-rc/tracing'
import { door, Room } from '../rooms.ts'

const saved: MyRc<Room>[] = []
const maze = traced(new Room('maze'), (value) => {
  using doors = value.doors.borrowMut()
  saved.push(...doors.value.splice(0))
})
door(maze, maze)
using weak = MyRc.downgrade(maze)
maze.drop()
console.log(collectCycles())

using zombie = saved.pop()!
console.log('strong:', MyRc.strongCount(zombie), 'upgrade:', weak.upgrade())
try {
  console.log(zombie.value.name)
} catch (error) {
  console.log((error as RcError).code)
}
