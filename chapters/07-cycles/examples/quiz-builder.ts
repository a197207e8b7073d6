import { dropFields } from 'reinventing-rc'
import { MyRc, type MyWeak } from '../my-rc.ts'

type Node = { self: MyWeak<Node> }

using node = MyRc.newCyclic<Node>((weak) => {
  const self = weak.clone()
  console.log(self.strongCount())
  return { self }
}, dropFields)

console.log(node.value.self.strongCount())
console.log(MyRc.weakCount(node))
