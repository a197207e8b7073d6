import { destroyGroup, hold } from '../collect/group.ts'
import { throwAll } from '../my-rc/suppressed.ts'
import type { Node } from './node.ts'
import { findOrphans } from './orphans.ts'

/** Blocks that have lost a handle and are yet to be checked. Oldest first. */
const suspects = new Set<Node>()
let checking = false

/** Runs after each drop that leaves an adopted block's strong count above 0. */
export function checkAfterDrop(dropped: Node): void {
  suspects.add(dropped)
  // A group's destructors drop handles too. Those checks wait for the loop below, so
  // that a cycle which owns a cycle, and so on, needs no deep stack.
  if (checking) return

  const errors: unknown[] = []
  checking = true
  try {
    for (const suspect of suspects) {
      suspects.delete(suspect)
      destroyOrphans(findOrphans(suspect), errors)
    }
  } finally {
    checking = false
  }
  throwAll(errors)
}

function destroyOrphans(orphans: Node[], errors: unknown[]): void {
  const group = orphans.map((node) => node.member)
  for (const member of group) hold(member)
  // I7: all of them, before any destructor can look at a neighbour.
  for (const member of group) member.markDead()
  destroyGroup(group, errors)
}

/** A block whose value has gone in the meantime needs no check, and may be freed. */
export function cancelCheck(node: Node): void {
  suspects.delete(node)
}
