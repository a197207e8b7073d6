import { MyRc } from 'reinventing-rc'
import { collectCycles, traced, type Visit } from 'reinventing-rc/tracing'
import { door, Room, room } from '../rooms.ts'

const map = room('map')
class Liar extends Room {
  override trace(visit: Visit): void {
    super.trace(visit)
    visit(map) // Not ours.
  }
}

const maze = traced<Room>(new Liar('maze'))
door(maze, maze)
maze.drop()
console.log(collectCycles())

console.log(MyRc.strongCount(map))
map.drop()
