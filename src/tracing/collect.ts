import { destroyGroup, hold, letGo } from '../collect/group.ts'
import { clearNotes, type Member } from '../collect/member.ts'
import { throwAll } from '../my-rc/suppressed.ts'
import { findGarbage } from './garbage.ts'
import { tracedBlocks } from './traced.ts'

/**
 * What one call of `collectCycles` did.
 *
 * @example
 * ```ts
 * import { collectCycles, type Collection } from 'reinventing-rc/tracing'
 *
 * const { collected, zombies }: Collection = collectCycles()
 * console.log(`${collected} destroyed, ${collected - zombies} with no handle left`)
 * ```
 */
export interface Collection {
  /**
   * How many traced values were found unreachable, and destroyed.
   *
   * @example
   * ```ts
   * import { collectCycles } from 'reinventing-rc/tracing'
   *
   * // A destructor can leave new garbage behind, for the next call to find.
   * while (collectCycles().collected > 0) console.log('once more')
   * ```
   */
  collected: number
  /**
   * How many of those still had a strong handle afterwards. Each is a sign of a wrong
   * `trace`, or of a destructor that did not drop a handle.
   *
   * @example
   * ```ts
   * import type { MyRc } from 'reinventing-rc'
   * import { collectCycles, traced, type Visit } from 'reinventing-rc/tracing'
   *
   * // This `trace` reports a handle that the value does not hold.
   * using rc: MyRc<unknown> = traced({ trace: (visit: Visit) => visit(rc) })
   * console.log(collectCycles().zombies, rc)
   * ```
   */
  zombies: number
}

let collecting = false

/**
 * Destroys every traced value that only other unreachable traced values hold. It
 * calls each traced value's `trace` once.
 *
 * If a `trace` throws, nothing is collected. If a destructor throws, the others still
 * run. Either error reaches the caller. A call made during a collection does nothing.
 *
 * @example
 * ```ts
 * import { Cell, dropFields, type MyRc } from 'reinventing-rc'
 * import { collectCycles, traced, type Visit } from 'reinventing-rc/tracing'
 *
 * class Link {
 *   next = new Cell<MyRc<Link> | undefined>(undefined)
 *   trace(visit: Visit): void {
 *     const next = this.next.get()
 *     if (next) visit(next)
 *   }
 * }
 * const link = traced(new Link(), dropFields)
 * link.value.next.set(link.clone())
 * link.drop()
 * console.log(collectCycles())
 * ```
 */
export function collectCycles(): Collection {
  if (collecting) return { collected: 0, zombies: 0 }
  collecting = true
  try {
    // A copy: a block that is made during this collection waits for the next.
    return collect([...tracedBlocks])
  } finally {
    collecting = false
  }
}

function collect(members: Member[]): Collection {
  const errors: unknown[] = []
  let garbage: Member[] = []
  // I3: a `trace` may drop any handle, and we have yet to look at its block.
  for (const member of members) hold(member)
  try {
    garbage = findGarbage(members)
  } catch (error) {
    // The search has changed no count, so there is nothing to undo.
    errors.push(error)
  }

  // I7: all of them, before any destructor can look at a neighbour.
  for (const member of garbage) member.markDead()
  // The survivors first, so that destructors see their true counts.
  const survivors = members.filter((member) => !member.dead)
  clearNotes(survivors)
  for (const member of survivors) letGo(member, errors)

  const zombies = destroyGroup(garbage, errors)
  throwAll(errors)
  return { collected: garbage.length, zombies }
}
