import { increment } from '../my-rc/counts.ts'
import { type Destructor, disposableFor, isAsyncOnly } from '../my-rc/destructor.ts'
import { needsAsyncRelease, releaseStrong } from '../my-rc/drop.ts'
import { RcError } from '../my-rc/error.ts'
import { needsAsyncDrop } from '../my-rc/misuse.ts'
import { strongHandle } from '../my-rc/rc.ts'
import type { Member } from './member.ts'

/** I3: with one more unit of the strong count, no drop can free the block under us. */
export function hold(member: Member): void {
  member.block.strong = increment(member.block.strong)
  member.held = true
}

/** Gives that unit back. This is a drop like any other, and may be the last. */
export function letGo(member: Member, errors: unknown[]): void {
  const { block } = member
  member.held = false
  try {
    if (needsAsyncRelease(block)) throw needsAsyncDrop(strongHandle(block))
    releaseStrong(block)
  } catch (error) {
    errors.push(error)
  }
}

/**
 * Destroys a group whose blocks are all held and all marked dead, and lets them go.
 * It returns the number of zombies, and adds to `errors` what destructors throw.
 */
export function destroyGroup(group: Member[], errors: unknown[]): number {
  for (const member of group) {
    try {
      // The handles that this drops are never the last (I3), so nothing nests.
      member.destroyValue()
    } catch (error) {
      errors.push(error)
    }
  }

  let zombies = 0
  for (const member of group) {
    // I2 bends: any unit but ours is a handle's, and keeps a block with no value.
    if (member.block.strong > 1) {
      zombies += 1
      member.block.note?.('zombie')
    }
    letGo(member, errors)
  }
  return zombies
}

/** A collection cannot wait, so say so while the caller can still do something. */
export function mustDieSynchronously<T>(value: T, destroy?: Destructor<T>): void {
  if (!isAsyncOnly(disposableFor(value, destroy))) return
  throw new RcError(
    'needs-async-drop',
    'This value has only an async destructor, and a cycle collector cannot wait for ' +
      'one. Give it a synchronous destructor, or break its cycle with a weak handle.',
  )
}
