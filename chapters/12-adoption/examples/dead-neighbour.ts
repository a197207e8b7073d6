import { Cell, dropFields, type RcError } from 'reinventing-rc'
import { adopt, MyRc } from '../index.ts'

type Peer = { name: string; other: Cell<MyRc<Peer> | undefined> }

function destroy(peer: Peer): void {
  try {
    console.log(`${peer.name} says goodbye to ${peer.other.get()?.value.name}`)
  } catch (error) {
    console.log(`${peer.name} is refused: ${(error as RcError).code}`)
  }
  dropFields(peer)
}

using a = MyRc.new<Peer>({ name: 'a', other: new Cell(undefined) }, destroy)
using b = MyRc.new<Peer>({ name: 'b', other: new Cell(a.clone()) }, destroy)
adopt(b, a)
a.value.other.set(b.clone())
adopt(a, b)
