import { door, room } from '../rooms.ts'

const hall = room('hall')
const attic = room('attic')
const cellar = room('cellar')
door(hall, attic)
door(attic, cellar)
door(cellar, hall)

attic.drop()
cellar.drop()
hall.drop()
