import type { RcError } from 'reinventing-rc'
import { door, room } from '../rooms.ts'

const maze = room('maze')
door(maze, maze)

const doors = maze.value.doors.borrowMut()
const taken = doors.value.pop()! // No unadopt.
doors.drop()
maze.drop()

try {
  console.log(taken.value.name)
} catch (error) {
  console.log((error as RcError).code)
}
taken.drop()
