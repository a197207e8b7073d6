import { Cell, dropFields } from 'reinventing-rc'
import { MyRc } from '../my-rc.ts'

type Peer = { name: string; other: Cell<MyRc<Peer> | undefined> }

function destroy(peer: Peer): void {
  console.log(peer.name)
  dropFields(peer)
}

const a = MyRc.new<Peer>({ name: 'a', other: new Cell(undefined) }, destroy)
const b = MyRc.new<Peer>({ name: 'b', other: new Cell(a.clone()) }, destroy)
a.value.other.set(b.move())

a.value.other.set(undefined)
console.log('cut')
a.drop()
