// @leaks
import { Cell, dropFields } from 'reinventing-rc'
import { MyRc } from '../my-rc.ts'

type Peer = { name: string; other: Cell<MyRc<Peer> | undefined> }

function destroy(peer: Peer): void {
  console.log(`destroyed ${peer.name}`)
  dropFields(peer)
}

const a = MyRc.new<Peer>({ name: 'a', other: new Cell(undefined) }, destroy)
const b = MyRc.new<Peer>({ name: 'b', other: new Cell(undefined) }, destroy)
a.value.other.set(b.clone())
b.value.other.set(a.clone())

a.drop()
b.drop()
