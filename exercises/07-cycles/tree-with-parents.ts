import { Cell, dropFields, MyRc, MyWeak, RefCell } from 'reinventing-rc'

export interface Folder {
  name: string
  parent: Cell<MyWeak<Folder>>
  children: RefCell<MyRc<Folder>[]>
}

/** A folder on its own. Its destructor calls `onDestroy`, then drops its fields. */
export function newFolder(name: string, onDestroy: () => void): MyRc<Folder> {
  // TODO
  throw new Error('TODO: write newFolder')
}

/** The names of the folder's children, in order. */
export function childNames(folder: MyRc<Folder>): string[] {
  using children = folder.value.children.borrow()
  return children.value.map((child) => child.value.name)
}

/** Makes `child` the last child of `parent`, and takes it from its old parent. */
export function append(parent: MyRc<Folder>, child: MyRc<Folder>): void {
  // TODO
  throw new Error('TODO: write append')
}

/** The names from the highest living ancestor down to `folder`, joined by '/'. */
export function pathOf(folder: MyRc<Folder>): string {
  // TODO
  throw new Error('TODO: write pathOf')
}

/** Takes `child` from its parent, if it has one, and drops the links both ways. */
export function detach(child: MyRc<Folder>): void {
  // TODO
  throw new Error('TODO: write detach')
}
