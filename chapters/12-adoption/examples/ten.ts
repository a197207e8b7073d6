import { MyRc } from 'reinventing-rc'
import { unadopt } from 'reinventing-rc/adopt'
import { door, room } from '../rooms.ts'

const maze = room('maze')
for (let i = 0; i < 10; i++) door(maze, maze)
console.log('strong', MyRc.strongCount(maze))

{
  using doors = maze.value.doors.borrowMut()
  using taken = doors.value.pop()!
  unadopt(maze, taken)
}
console.log('strong', MyRc.strongCount(maze))

maze.drop()
console.log('done')
