import { door, room } from '../rooms.ts'

const maze = room('maze')
const garden = room('garden')
door(maze, maze)
door(maze, garden)

maze.drop()
console.log('between')
garden.drop()
