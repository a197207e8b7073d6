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
  const visits = new Map(suspects.map((block) => [block, 0]))
  // What each trace said. Asked again, it might say something else.
  const owns = new Map<Block, Block[]>()
  const seen = new Set<Handle>()

  // A map's loop reaches the keys that are added during it, so it is our queue too.
  for (const block of visits.keys()) {
    const owned: Block[] = []
    owns.set(block, owned)
    block.trace((handle) => {
      owned.push(handle.block)
      if (seen.has(handle)) return
      seen.add(handle)
      visits.set(handle.block, (visits.get(handle.block) ?? 0) + 1)
    })
  }

  // A handle that nobody reported is an outside owner, and keeps all that it leads to.
  const found = [...visits.keys()]
  const live = new Set(found.filter((block) => block.strong > visits.get(block)!))
  for (const block of live) {
    for (const next of owns.get(block)!) live.add(next)
  }
  return { visits, garbage: new Set(found.filter((block) => !live.has(block))) }
}
