import { Cell, dropFields, MyRc } from 'reinventing-rc'
import { adopt, unadopt } from 'reinventing-rc/adopt'

export interface Track {
  name: string
  previous: Cell<MyRc<Track> | undefined>
  next: Cell<MyRc<Track> | undefined>
}

/** A track in no list. Its destructor adds `name` to `log`. */
export function newTrack(name: string, log: string[]): MyRc<Track> {
  const track: Track = {
    name,
    previous: new Cell(undefined),
    next: new Cell(undefined),
  }
  return MyRc.new(track, (value) => {
    log.push(name)
    dropFields(value)
  })
}

/** Puts `fresh`, which is in no list, straight after `track`. Both are lent. */
export function insertAfter(track: MyRc<Track>, fresh: MyRc<Track>): void {
  // A handle of our own keeps the rest of the list while it is cut off.
  using next = track.value.next.get()?.clone()
  join(track, fresh)
  // Last, because `track` may be the very handle that `next` is about to drop.
  join(fresh, next)
}

/** Takes `track` out of its list, and joins its neighbours. `track` is lent. */
export function remove(track: MyRc<Track>): void {
  using previous = track.value.previous.get()?.clone()
  using next = track.value.next.get()?.clone()
  setLink(track, 'previous', undefined)
  setLink(track, 'next', undefined)
  // Last, because `track` may be the very handle that a neighbour is about to drop.
  join(previous, next)
}

function join(left: MyRc<Track> | undefined, right: MyRc<Track> | undefined): void {
  if (left) setLink(left, 'next', right)
  if (right) setLink(right, 'previous', left)
}

/** The only place that writes a link, so the records cannot drift from the fields. */
function setLink(
  owner: MyRc<Track>,
  side: 'previous' | 'next',
  target: MyRc<Track> | undefined,
): void {
  // `set` would drop the old handle with its record still standing.
  using old = owner.value[side].replace(target?.clone())
  if (target) adopt(owner, target)
  if (old) unadopt(owner, old)
}
