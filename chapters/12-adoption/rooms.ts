// The rooms on the library's handles. Playground links that readers have shared import this.
import { dropFields, MyRc, RefCell } from 'reinventing-rc'
import { adopt } from 'reinventing-rc/adopt'

export type Room = { name: string; doors: RefCell<MyRc<Room>[]> }

export function room(name: string): MyRc<Room> {
  return MyRc.new<Room>({ name, doors: new RefCell([]) }, (value) => {
    console.log(`destroyed ${name}`)
    dropFields(value)
  })
}

export function door(from: MyRc<Room>, to: MyRc<Room>): void {
  using doors = from.value.doors.borrowMut()
  doors.value.push(to.clone())
  adopt(from, to)
}
