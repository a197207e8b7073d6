import { collectCycles } from 'reinventing-rc/tracing'
import { door, room } from '../rooms.ts'

const maze = room('maze')
const shed = room('shed')
door(maze, maze)
door(shed, maze)

maze.drop()
shed.drop()
console.log('dropped')
collectCycles()
