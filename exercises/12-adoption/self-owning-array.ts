import { dropFields, MyRc, RefCell } from 'reinventing-rc'
import { adopt, unadopt } from 'reinventing-rc/adopt'

export interface ScriptArray {
  name: string
  items: RefCell<MyRc<ScriptArray>[]>
}

/** An empty array. Its destructor adds `name` to `log`. */
export function newArray(name: string, log: string[]): MyRc<ScriptArray> {
  return MyRc.new<ScriptArray>({ name, items: new RefCell([]) }, (value) => {
    log.push(name)
    dropFields(value)
  })
}

/** Stores a clone of `item` at the end of `array`. Both handles are lent. */
export function push(array: MyRc<ScriptArray>, item: MyRc<ScriptArray>): void {
  // TODO: store the clone, and record the link.
  throw new Error('TODO: write push')
}

/** Takes out the last handle, which the caller now owns. `array` is lent. */
export function pop(array: MyRc<ScriptArray>): MyRc<ScriptArray> | undefined {
  // TODO: take the handle out, and keep the records true.
  throw new Error('TODO: write pop')
}
