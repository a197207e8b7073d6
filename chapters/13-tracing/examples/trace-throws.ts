import { collectCycles } from 'reinventing-rc/tracing'
import { door, room } from '../rooms.ts'

const maze = room('maze')
door(maze, maze)
const writer = maze.value.doors.borrowMut()
maze.drop()

try {
  collectCycles()
} catch (error) {
  console.log((error as Error).message)
}
writer.drop()
console.log(collectCycles())
