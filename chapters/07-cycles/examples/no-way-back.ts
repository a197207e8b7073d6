import { dropFields } from 'reinventing-rc'
import { MyRc, MyWeak } from '../../06-copy-on-write/my-rc.ts'

interface Folder {
  parent: MyWeak<Folder>
  children: MyRc<Folder>[]
}
const folder = (parent: MyWeak<Folder>): MyRc<Folder> =>
  MyRc.new<Folder>({ parent, children: [] }, dropFields)

using home = folder(MyWeak.new())
using docs = folder(MyRc.downgrade(home))
console.log('getMut:', MyRc.getMut(home))

using guard = MyRc.makeMut(home, (value) => value)
guard.value.children.push(docs.clone())
console.log('the parent of docs:', docs.value.parent.upgrade())
