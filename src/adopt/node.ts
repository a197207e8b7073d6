import type { Block } from '../my-rc/block.ts'
import type { Member } from '../collect/member.ts'

/** Adoption's record of one block: its place in the graph of recorded links. */
export interface Node {
  readonly member: Member
  readonly block: Block<unknown>
  /** Whose values hold handles to this block, and how many each. */
  readonly owners: Map<Node, number>
  /** The sum of those numbers: how much of the strong count the links explain. */
  adopted: number
  /** The same links from their other end, for when this block's value dies. */
  readonly owned: Set<Node>
  /** The block with an outside owner that the last search through here ended at. */
  keeper: Node | undefined
  /** The owner that is the first step on the way there. */
  via: Node | undefined
  /** The blocks whose `via` this is. Made on first use. */
  followers: Set<Node> | undefined
}

export function newNode(member: Member): Node {
  return {
    member,
    block: member.block,
    owners: new Map(),
    adopted: 0,
    owned: new Set(),
    keeper: undefined,
    via: undefined,
    followers: undefined,
  }
}

export function countLinks(owner: Node, owned: Node): number {
  return owned.owners.get(owner) ?? 0
}

export function addLink(owner: Node, owned: Node): void {
  owned.owners.set(owner, countLinks(owner, owned) + 1)
  owned.adopted += 1
  owner.owned.add(owned)
}

export function removeLinks(owner: Node, owned: Node, count: number): void {
  const left = countLinks(owner, owned) - count
  if (left > 0) {
    owned.owners.set(owner, left)
  } else {
    owned.owners.delete(owner)
    owner.owned.delete(owned)
    if (owned.via === owner) forgetKeeper(owned)
  }
  owned.adopted -= count
}

/**
 * Removes every link to and from a block whose value is about to go. Until they are
 * dropped, the handles in that value count as outside owners, which is the safe side.
 */
export function unlink(node: Node): void {
  for (const [owner, count] of node.owners) removeLinks(owner, node, count)
  for (const owned of node.owned) removeLinks(node, owned, countLinks(node, owned))
}

/** Without this, each block added to a list would search all the way to its head. */
export function rememberKeeper(node: Node, via: Node, keeper: Node): void {
  // Its followers count on the old way, whose links nobody will watch from now on.
  if (node.via) forgetKeeper(node)
  node.keeper = keeper
  node.via = via
  via.followers ??= new Set()
  via.followers.add(node)
}

/** Forgets every way that leads through `start`, and no other. */
function forgetKeeper(start: Node): void {
  const pending = [start]
  for (const node of pending) {
    node.via?.followers?.delete(node)
    node.keeper = node.via = undefined
    for (const follower of node.followers ?? []) pending.push(follower)
  }
}
