// @leaks
import { MyRc } from '../../12-adoption/index.ts'
import { Room } from '../../12-adoption/room.ts'

using maze = MyRc.new(new Room('maze'))

// A new spell, by someone who has not heard of adopt.
maze.value.add(maze.clone())
