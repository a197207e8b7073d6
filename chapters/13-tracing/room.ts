import { Room } from '../12-adoption/room.ts'

export class TracedRoom<Door> extends Room<Door> {
  trace(visit: (door: Door) => void): void {
    using doors = this.doors.borrow()
    for (const door of doors.value) visit(door as Door)
  }
}
