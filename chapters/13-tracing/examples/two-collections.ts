import { collectCycles } from 'reinventing-rc/tracing'
import { door, room } from '../rooms.ts'

const hall = room('hall')
const cellar = room('cellar')
door(hall, cellar)
door(cellar, hall)

cellar.drop()
console.log(collectCycles())

hall.drop()
console.log(collectCycles())
