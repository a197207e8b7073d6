import { Cell, dropFields, MyRc, type MyWeak } from 'reinventing-rc'

export interface Peer {
  name: string
  other: Cell<MyRc<Peer> | undefined>
}

/** A peer with no other. Its destructor adds its name to `log`, then drops its fields. */
export function newPeer(name: string, log: string[]): MyRc<Peer> {
  // TODO
  throw new Error('TODO: write newPeer')
}

/** Makes `owner` an owner of `owned`, in place of any other. Both handles are lent. */
export function link(owner: MyRc<Peer>, owned: MyRc<Peer>): void {
  // TODO
  throw new Error('TODO: write link')
}

/** Leaks two peers, 'a' and 'b'. Returns a weak handle to each, in that order. */
export function leakPair(log: string[]): [MyWeak<Peer>, MyWeak<Peer>] {
  // TODO
  throw new Error('TODO: write leakPair')
}
