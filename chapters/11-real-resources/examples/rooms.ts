import { Arena, type Id } from '../arena.ts'

interface Room {
  name: string
  door?: Id
}

using level = new Arena<Room>((room) => console.log(`unloaded the ${room.name}`))
const hall: Room = { name: 'hall' }
const hallId = level.insert(hall)
hall.door = level.insert({ name: 'cellar', door: hallId })

level.remove(hall.door)
const atticId = level.insert({ name: 'attic', door: hallId })

console.log(hall.door, atticId)
console.log(`the door leads to: ${level.get(hall.door)?.name}`)
