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
  using items = array.value.items.borrowMut()
  items.value.push(item.clone())
  // One record for each handle, even if the array has this item already.
  adopt(array, item)
}

/** Takes out the last handle, which the caller now owns. `array` is lent. */
export function pop(array: MyRc<ScriptArray>): MyRc<ScriptArray> | undefined {
  using items = array.value.items.borrowMut()
  const item = items.value.pop()
  // No count changes, but this handle has become an outside owner.
  if (item) unadopt(array, item)
  return item
}
