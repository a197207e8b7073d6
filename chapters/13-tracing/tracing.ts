// Tracing: the values report their handles, and a collection counts the reports.
import { type Destructor, RcError, throwAll } from 'reinventing-rc'
import { type Block, note } from 'reinventing-rc/heap'
import { destroyGroup, holdBlock, letGo, mustNotWait } from './group.ts'
import { blockBehind, isDead, markDead, MyRc, watchBlocks } from './my-rc.ts'

/** What `trace` reports a strong handle to. The handle is only lent. */
export type Visit = (handle: MyRc<unknown>) => void

/** A value that can report the strong handles that its destructor will drop. */
export type Traceable = { trace(visit: Visit): void }

/** How many values a collection destroyed, and how many still have a strong handle. */
export type Collection = { collected: number; zombies: number }

/** Each block of a collection, and the handles that its `trace` reported. */
type Reports = Map<Block<unknown>, MyRc<unknown>[]>

// #region list
/** Every traced block whose value lives, oldest first. It adds to no count. */
const tracedBlocks = new Set<Block<unknown>>()

watchBlocks((block, news) => {
  // I3: the list owns nothing, so a block must leave it before it can be freed.
  if (news === 'ended') tracedBlocks.delete(block)
})
// #endregion

/** Like `MyRc.new`, but `collectCycles` will look at the block. */
export function traced<T extends Traceable>(
  value: T,
  destroy?: Destructor<T>,
): MyRc<T> {
  mustNotWait(value, destroy)
  const rc = MyRc.new(value, destroy)
  tracedBlocks.add(blockBehind(rc))
  return rc
}

let isCollecting = false

/** Destroys every traced value that only unreachable traced values hold. */
export function collectCycles(): Collection {
  if (isCollecting) return { collected: 0, zombies: 0 }
  isCollecting = true
  const errors: unknown[] = []
  // A copy: a block that is made during this collection waits for the next.
  const blocks = [...tracedBlocks]
  // I3: a `trace` may drop any handle, and we have yet to look at its block.
  for (const block of blocks) holdBlock(block)

  let garbage: Block<unknown>[] = []
  try {
    garbage = findGarbage(blocks)
  } catch (error) {
    // The search has changed no count, so there is nothing to undo but the holds.
    errors.push(error)
  }

  // I2, I7: all of them, before any destructor can look at a neighbour.
  for (const block of garbage) markDead(block)
  // The survivors first, so that destructors see their true counts.
  const survivors = blocks.filter((block) => !isDead(block))
  for (const block of survivors) note(block, '')
  for (const block of survivors) letGo(block, errors)

  const zombies = destroyGroup(garbage, errors)
  isCollecting = false
  throwAll(errors)
  return { collected: garbage.length, zombies }
}

/** Which of these blocks nothing can reach. Each must be held. */
function findGarbage(blocks: Block<unknown>[]): Block<unknown>[] {
  // Every `trace` runs before any count is read. Whatever one of them clones or drops,
  // the two passes see a heap that stands still.
  const reports: Reports = new Map(blocks.map((block) => [block, runTrace(block)]))
  const visits = countVisits(reports)

  // I2: strong counts every handle, so one that no visit explains is outside.
  const live = new Set(blocks.filter((it) => handlesTo(it) > (visits.get(it) ?? 0)))
  for (const block of live) {
    note(block, `live: ${visits.get(block) ?? 0} of ${handlesTo(block)}`)
    for (const handle of reports.get(block) ?? []) {
      const target = targetOf(handle, reports)
      if (target) live.add(target)
    }
  }
  return blocks.filter((block) => !live.has(block))
}

/** The handles that a block's value reports. It only makes a list. */
function runTrace(block: Block<unknown>): MyRc<unknown>[] {
  const handles: MyRc<unknown>[] = []
  const value = block.value as Traceable
  value.trace((handle) => void handles.push(handle))
  return handles
}

/** How many different reported handles lead to each block. */
function countVisits(reports: Reports): Map<Block<unknown>, number> {
  const visits = new Map<Block<unknown>, number>()
  // I2: a handle is one unit of the count, however often it is reported.
  for (const handle of new Set([...reports.values()].flat())) {
    const target = targetOf(handle, reports)
    if (!target) continue
    visits.set(target, (visits.get(target) ?? 0) + 1)
    note(target, `${visits.get(target)} of ${handlesTo(target)} visited`)
  }
  return visits
}

/** The strong count, less the collector's own hold. */
function handlesTo(block: Block<unknown>): number {
  return block.strong - 1
}

/** Where a reported handle leads, if that is a block of this collection. */
function targetOf(handle: MyRc<unknown>, reports: Reports): Block<unknown> | undefined {
  try {
    const block = blockBehind(handle)
    return reports.has(block) ? block : undefined
  } catch (error) {
    // A consumed handle owns nothing. A locked one is in use, so it counts as outside.
    if (error instanceof RcError) return undefined
    throw error
  }
}
