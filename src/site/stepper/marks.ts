// The cycle collectors label blocks with `note` events. This is what their labels mean.

export type Mark =
  /** Of the block's strong `handles`, so many are `explained` by links or by visits. */
  | { kind: 'adopted' | 'visited' | 'live'; explained: number; handles: number }
  | { kind: 'still kept' | 'dead' | 'zombie' }

/** `undefined` for a note that is not a collector's. */
export function markOf(note = ''): Mark | undefined {
  if (note === 'still kept' || note === 'dead' || note === 'zombie') return { kind: note }
  const [, live, explained, handles, how] =
    /^(live: )?(\d+) of (\d+)(?: (adopted|visited))?$/.exec(note) ?? []
  const kind = live ? 'live' : (how as 'adopted' | 'visited' | undefined)
  return kind && { kind, explained: Number(explained), handles: Number(handles) }
}
