import { Cell, dropFields, MyRc, MyWeak, RefCell } from 'reinventing-rc'

export interface Folder {
  name: string
  parent: Cell<MyWeak<Folder>>
  children: RefCell<MyRc<Folder>[]>
}

/** A folder on its own. Its destructor calls `onDestroy`, then drops its fields. */
export function newFolder(name: string, onDestroy: () => void): MyRc<Folder> {
  return MyRc.new<Folder>(
    { name, parent: new Cell(MyWeak.new()), children: new RefCell<MyRc<Folder>[]>([]) },
    (folder) => {
      onDestroy()
      dropFields(folder)
    },
  )
}

/** The names of the folder's children, in order. */
export function childNames(folder: MyRc<Folder>): string[] {
  using children = folder.value.children.borrow()
  return children.value.map((child) => child.value.name)
}

/** Makes `child` the last child of `parent`, and takes it from its old parent. */
export function append(parent: MyRc<Folder>, child: MyRc<Folder>): void {
  // Before anything changes. The strong links must never come round in a circle.
  if (isWithin(parent, child)) throw new RangeError('A folder cannot go inside itself.')

  // The new share comes first: `child` may be the handle that detach is about to drop.
  using moving = child.clone()
  // Before we borrow the list: the old parent may be the new one.
  detach(moving)
  moving.value.parent.set(MyRc.downgrade(parent))
  using list = parent.value.children.borrowMut()
  list.value.push(moving.move())
}

/** The names from the highest living ancestor down to `folder`, joined by '/'. */
export function pathOf(folder: MyRc<Folder>): string {
  using parent = folder.value.parent.get().upgrade()
  return parent ? `${pathOf(parent)}/${folder.value.name}` : folder.value.name
}

/** Takes `child` from its parent, if it has one, and drops the links both ways. */
export function detach(child: MyRc<Folder>): void {
  using parent = child.value.parent.get().upgrade()
  // Even a dead link has a block to let go of.
  child.value.parent.set(MyWeak.new())
  if (!parent) return

  using siblings = parent.value.children.borrowMut()
  const index = siblings.value.findIndex((sibling) => MyRc.ptrEq(sibling, child))
  // An array drops nothing that leaves it.
  dropFields(siblings.value.splice(index, 1))
}

/** Whether `folder` is `top`, or is somewhere below it. */
function isWithin(folder: MyRc<Folder>, top: MyRc<Folder>): boolean {
  if (MyRc.ptrEq(folder, top)) return true
  using parent = folder.value.parent.get().upgrade()
  return parent !== undefined && isWithin(parent, top)
}
