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
  // TODO: search from `start`, and stop at the first outside owner.
  throw new Error('TODO: write orphanedGroup')
}
