import { Cell, dropFields, RefCell } from 'reinventing-rc'
import { MyRc, MyWeak } from '../my-rc.ts'

class Folder {
  parent = new Cell(MyWeak.new<Folder>())
  children = new RefCell<MyRc<Folder>[]>([])
}

const home = MyRc.new(new Folder(), dropFields)
const docs = MyRc.new(new Folder(), dropFields)
docs.value.parent.set(MyRc.downgrade(home))
{
  using list = home.value.children.borrowMut()
  list.value.push(docs.clone())
}

home.drop()
console.log(docs.value.parent.get().upgrade())
docs.drop()
