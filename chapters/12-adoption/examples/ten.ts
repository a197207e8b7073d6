import { adopt, MyRc, unadopt } from '../index.ts'
import { Room } from '../room.ts'

const maze = MyRc.new(new Room<MyRc<unknown>>('maze'))
for (let i = 0; i < 10; i++) {
  maze.value.add(maze.clone())
  adopt(maze, maze)
}
console.log('strong', MyRc.strongCount(maze))

const taken = maze.value.take()
unadopt(maze, taken)
taken.drop()
console.log('strong', MyRc.strongCount(maze))

maze.drop()
console.log('done')
