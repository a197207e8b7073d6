import { dropFields, RefCell } from 'reinventing-rc'

/** `Door` is a strong handle, of whichever MyRc the program uses. */
export class Room<Door = unknown> {
  readonly name: string
  readonly doors = new RefCell<Door[]>([])

  constructor(name: string) {
    this.name = name
  }

  /** The room takes over `door`. */
  add(door: Door): void {
    using doors = this.doors.borrowMut()
    doors.value.push(door)
  }

  /** Takes out the last door, which the caller now owns. */
  take(): Door {
    using doors = this.doors.borrowMut()
    return doors.value.pop()!
  }

  [Symbol.dispose](): void {
    console.log(`destroyed ${this.name}`)
    dropFields(this)
  }
}
