import { clearNotes } from '../collect/member.ts'
import { linksRemoved, type Node } from './node.ts'

/** I2: strong counts every handle, so one that no link explains is held outside. */
function hasOutsideOwner(node: Node): boolean {
  // No link, however wrong, may explain away the tracing collector's hold.
  return node.block.strong > node.adopted || node.member.held
}

/** `start`, its owners, their owners and so on: each once, and nearest first. */
function* withOwners(start: Node): Generator<Node> {
  const seen = new Set([start])
  yield start
  // A loop over a set also visits what is added while it runs, so nothing recurses.
  for (const node of seen) {
    for (const owner of node.owners.keys()) {
      if (seen.has(owner)) continue
      seen.add(owner)
      yield owner
    }
  }
}

/**
 * The orphan check. If no block that leads to `start` has an outside owner, nothing
 * can reach any of them, and it returns them all. Otherwise it returns none.
 */
export function findOrphans(start: Node): Node[] {
  const group: Node[] = []
  for (const node of withOwners(start)) {
    group.push(node)
    node.block.note?.(`${node.adopted} of ${node.block.strong} adopted`)
    const keeper = hasOutsideOwner(node) ? node : recallKeeper(node)
    if (keeper) {
      rememberKeeper(start, keeper)
      clearNotes(group)
      return []
    }
  }
  return group
}

/** Without this, each block added to a list would search all the way to its head. */
function rememberKeeper(node: Node, keeper: Node): void {
  node.keeper = keeper
  node.keeperFoundAt = linksRemoved
}

/** An earlier answer stands if its path is whole and its outside owner is there. */
function recallKeeper({ block, keeper, keeperFoundAt }: Node): Node | undefined {
  if (!keeper || keeperFoundAt !== linksRemoved) return undefined
  if (!hasOutsideOwner(keeper)) return undefined
  block.note?.('still kept')
  return keeper
}
