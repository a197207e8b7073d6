/** A block, cut down to what the check needs. */
export interface Block {
  readonly strong: number
  /** Each block whose value holds handles to this one, and how many it holds. */
  readonly owners: ReadonlyMap<Block, number>
}

/**
 * `start` and every block that owns it, directly or through others, if none of them has
 * an outside owner. Otherwise `undefined`.
 */
export function orphanedGroup(start: Block): Set<Block> | undefined {
  // A set's loop reaches what is added during it, and nothing is added twice. So this
  // is the queue as well as the answer, and a cycle cannot keep us going round.
  const group = new Set([start])
  for (const block of group) {
    let recorded = 0
    for (const links of block.owners.values()) recorded += links
    // A handle that no record explains is outside, and leads from here to `start`.
    if (block.strong > recorded) return undefined
    for (const owner of block.owners.keys()) group.add(owner)
  }
  return group
}
