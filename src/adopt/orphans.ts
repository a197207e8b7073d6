import { clearNotes } from '../collect/member.ts'
import { type Node, rememberKeeper } from './node.ts'

/** I2: strong counts every handle, so one that no link explains is held outside. */
function hasOutsideOwner(node: Node): boolean {
  // No link, however wrong, may explain away the tracing collector's hold.
  return node.block.strong > node.adopted || node.member.held
}

/** For each block that a search has met, the one from which it came there. */
type Trail = Map<Node, Node | undefined>

/** `start`, its owners, their owners and so on: each once, and nearest first. */
function* withOwners(start: Node, trail: Trail): Generator<Node> {
  trail.set(start, undefined)
  yield start
  // A loop over a map also visits what is added while it runs, so nothing recurses.
  for (const node of trail.keys()) {
    for (const owner of node.owners.keys()) {
      if (trail.has(owner)) continue
      trail.set(owner, node)
      yield owner
    }
  }
}

/**
 * The orphan check. If no block that leads to `start` has an outside owner, nothing
 * can reach any of them, and it returns them all. Otherwise it returns none.
 */
export function findOrphans(start: Node): Node[] {
  const trail: Trail = new Map()
  for (const node of withOwners(start, trail)) {
    node.block.note?.(`${node.adopted} of ${node.block.strong} adopted`)
    const keeper = hasOutsideOwner(node) ? node : recallKeeper(node)
    if (keeper) {
      rememberWay(node, trail, keeper)
      clearNotes(trail.keys())
      return []
    }
  }
  return [...trail.keys()]
}

/** Goes back from where the search ended to where it began. */
function rememberWay(end: Node, trail: Trail, keeper: Node): void {
  let via = end
  for (let node = trail.get(via); node; node = trail.get(via)) {
    rememberKeeper(node, via, keeper)
    via = node
  }
}

/** An earlier answer has all its links, so it stands if its outside owner is there. */
function recallKeeper({ block, keeper }: Node): Node | undefined {
  if (!keeper || !hasOutsideOwner(keeper)) return undefined
  block.note?.('still kept')
  return keeper
}
