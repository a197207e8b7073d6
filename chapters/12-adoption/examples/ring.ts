import { adopt, MyRc } from '../index.ts'
import { Room } from '../rooms.ts'

function door(from: MyRc<Room>, to: MyRc<Room>): void {
  from.value.add(to.clone())
  adopt(from, to)
}

const hall = MyRc.new(new Room('hall'))
const attic = MyRc.new(new Room('attic'))
const cellar = MyRc.new(new Room('cellar'))
door(hall, attic)
door(attic, cellar)
door(cellar, hall)

attic.drop()
cellar.drop()
hall.drop()
