import { collectCycles, type MyRc, traced } from '../index.ts'
import { TracedRoom } from '../room.ts'

const maze = traced(new TracedRoom<MyRc<unknown>>('maze'))
maze.value.add(maze.clone())
const writer = maze.value.doors.borrowMut()
maze.drop()

try {
  collectCycles()
} catch (error) {
  console.log((error as Error).message)
}
writer.drop()
console.log(collectCycles())
