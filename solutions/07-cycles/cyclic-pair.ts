import { Cell, dropFields, MyRc, type MyWeak } from 'reinventing-rc'

export interface Peer {
  name: string
  other: Cell<MyRc<Peer> | undefined>
}

/** A peer with no other. Its destructor adds its name to `log`, then drops its fields. */
export function newPeer(name: string, log: string[]): MyRc<Peer> {
  return MyRc.new<Peer>({ name, other: new Cell(undefined) }, (peer) => {
    log.push(name)
    // Without this the pair would leak for a duller reason, and prove nothing.
    dropFields(peer)
  })
}

/** Makes `owner` an owner of `owned`, in place of any other. Both handles are lent. */
export function link(owner: MyRc<Peer>, owned: MyRc<Peer>): void {
  owner.value.other.set(owned.clone())
}

/** Leaks two peers, 'a' and 'b'. Returns a weak handle to each, in that order. */
export function leakPair(log: string[]): [MyWeak<Peer>, MyWeak<Peer>] {
  // Both of these are dropped on the way out. The leak needs no forgotten handle.
  using a = newPeer('a', log)
  using b = newPeer('b', log)
  link(a, b)
  link(b, a)
  return [MyRc.downgrade(a), MyRc.downgrade(b)]
}
