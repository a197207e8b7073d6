import { Cell, dropFields } from 'reinventing-rc'
import { MyRc, MyWeak } from '../../11-real-resources/my-rc.ts'

const hall = MyRc.new({ door: new Cell<MyRc<unknown> | null>(null) }, dropFields)
const cellar = MyRc.new({ door: new Cell(MyWeak.new<unknown>()) }, dropFields)
hall.value.door.set(cellar.clone())
cellar.value.door.set(MyRc.downgrade(hall))

// The player walks from the hall down to the cellar.
using player = cellar.move()
hall.drop()

using wayBack = player.value.door.get().upgrade()
console.log(wayBack ? 'back in the hall' : 'the hall is gone')
