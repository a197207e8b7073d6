import { adopt, MyRc } from '../index.ts'
import { Room } from '../room.ts'

const maze = MyRc.new(new Room('maze'))
const garden = MyRc.new(new Room('garden'))
for (const to of [maze, garden]) {
  maze.value.add(to.clone())
  adopt(maze, to)
}

maze.drop()
console.log('between')
garden.drop()
