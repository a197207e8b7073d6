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
  /** The block with an outside owner that the last search from here ended at. */
  keeper: Node | undefined
  /** What `linksRemoved` was at that time. */
  keeperFoundAt: number
}

/** How often any link has been removed. While it stands still, every path holds. */
export let linksRemoved = 0

export function newNode(member: Member): Node {
  return {
    member,
    block: member.block,
    owners: new Map(),
    adopted: 0,
    owned: new Set(),
    keeper: undefined,
    keeperFoundAt: 0,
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
  }
  owned.adopted -= count
  linksRemoved += 1
}

/**
 * Removes every link to and from a block whose value is about to go. Until they are
 * dropped, the handles in that value count as outside owners, which is the safe side.
 */
export function unlink(node: Node): void {
  for (const [owner, count] of node.owners) removeLinks(owner, node, count)
  for (const owned of node.owned) removeLinks(node, owned, countLinks(node, owned))
  node.keeper = undefined
}
