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
  // TODO: up to four links change.
  throw new Error('TODO: write insertAfter')
}

/** Takes `track` out of its list, and joins its neighbours. `track` is lent. */
export function remove(track: MyRc<Track>): void {
  // TODO: leave both of its cells empty.
  throw new Error('TODO: write remove')
}
