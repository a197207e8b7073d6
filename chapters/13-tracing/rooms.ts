// The rooms on the library's handles. Playground links that readers have shared import this.
import { dropFields, type MyRc, RefCell } from 'reinventing-rc'
import { type Traceable, traced, type Visit } from 'reinventing-rc/tracing'

export class Room implements Traceable {
  readonly name: string
  readonly doors = new RefCell<MyRc<Room>[]>([])

  constructor(name: string) {
    this.name = name
  }

  trace(visit: Visit): void {
    using doors = this.doors.borrow()
    for (const door of doors.value) visit(door)
  }

  [Symbol.dispose](): void {
    console.log(`destroyed ${this.name}`)
    dropFields(this)
  }
}

export function room(name: string): MyRc<Room> {
  return traced(new Room(name))
}

export function door(from: MyRc<Room>, to: MyRc<Room>): void {
  using doors = from.value.doors.borrowMut()
  doors.value.push(to.clone())
}
