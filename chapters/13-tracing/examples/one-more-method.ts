// @leaks
import { room } from '../../12-adoption/rooms.ts'

using maze = room('maze')

// A new spell, by someone who has not heard of adopt.
using doors = maze.value.doors.borrowMut()
doors.value.push(maze.clone())
