import { collectCycles, type MyRc, traced } from '../index.ts'
import { TracedRoom } from '../room.ts'

const maze = traced(new TracedRoom<MyRc<unknown>>('maze'))
const shed = traced(new TracedRoom<MyRc<unknown>>('shed'))
maze.value.add(maze.clone())
shed.value.add(maze.clone())

maze.drop()
shed.drop()
console.log('dropped')
collectCycles()
