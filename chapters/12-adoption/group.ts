// Destroying a group of values that own one another.
import { RcError } from 'reinventing-rc'
import { type Block, dropInPlace, note } from 'reinventing-rc/heap'
import { increment, isAsyncOnly, releaseStrong } from './my-rc.ts'

/** Takes a unit of the strong count, with no handle. */
export function holdBlock(block: Block<unknown>): void {
  // I3: now no drop can be the last, so none can free the block under us.
  block.strong = increment(block.strong)
}

/** Gives that unit back. This is a drop like any other, and may be the last. */
export function letGo(block: Block<unknown>, errors: unknown[]): void {
  try {
    releaseStrong(block)
  } catch (error) {
    errors.push(error)
  }
}

/**
 * Destroys a group whose blocks are all held and all marked dead, and lets them go.
 * Adds to `errors` what the destructors throw, and returns the number of zombies.
 */
export function destroyGroup(group: Block<unknown>[], errors: unknown[]): number {
  for (const block of group) {
    try {
      dropInPlace(block)
    } catch (error) {
      // Nobody else would destroy the rest.
      errors.push(error)
    }
  }

  // This bends I2: any unit but ours is a handle's, and keeps a block with no value.
  const zombies = group.filter((block) => block.strong > 1)
  for (const block of zombies) note(block, 'zombie')
  // I4, I5: the last drop finds no value, and gives up the implicit weak as ever.
  for (const block of group) letGo(block, errors)
  return zombies.length
}

/** A collector cannot wait, so say so while the caller can still do something. */
export function mustNotWait(value: unknown, destroy: unknown): void {
  if (destroy || !isAsyncOnly(value)) return
  throw new RcError(
    'needs-async-drop',
    'This value has only an async destructor, and a collector cannot wait for one.',
  )
}
