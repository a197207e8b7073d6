import type { RcError } from 'reinventing-rc'
import { adopt, MyRc } from '../index.ts'
import { Room } from '../room.ts'

const maze = MyRc.new(new Room<MyRc<unknown>>('maze'))
maze.value.add(maze.clone())
adopt(maze, maze)

const taken = maze.value.take() // No unadopt.
maze.drop()

try {
  console.log(taken.value)
} catch (error) {
  console.log((error as RcError).code)
}
taken.drop()
