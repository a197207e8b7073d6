import { adopt, MyRc } from '../index.ts'
import { Room } from '../room.ts'

const hall = MyRc.new(new Room('hall'))
const attic = MyRc.new(new Room('attic'))
const cellar = MyRc.new(new Room('cellar'))
hall.value.add(attic.clone())
adopt(hall, attic)
attic.value.add(cellar.clone())
adopt(attic, cellar)
cellar.value.add(hall.clone())
adopt(cellar, hall)

attic.drop()
cellar.drop()
hall.drop()
