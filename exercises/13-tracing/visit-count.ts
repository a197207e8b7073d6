export interface Handle {
  readonly block: Block
}

/** A block, cut down to what the collector needs. */
export interface Block {
  readonly strong: number
  trace(visit: (handle: Handle) => void): void
}

export interface Verdict {
  /** For each block that was found, how many different handles to it were reported. */
  visits: Map<Block, number>
  /** The blocks that were found, and that no outside owner leads to. */
  garbage: Set<Block>
}

/** Looks at `suspects`, and at every block that they lead to. */
export function findGarbage(suspects: Block[]): Verdict {
  // TODO: count the visits, and then rule out whatever is in use.
  throw new Error('TODO: write findGarbage')
}
