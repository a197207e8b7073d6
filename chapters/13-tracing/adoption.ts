// Adoption: the program records its links, and a drop looks for an orphaned group.
import { RcError, throwAll } from 'reinventing-rc'
import { type Block, note } from 'reinventing-rc/heap'
import { destroyGroup, heldBlocks, holdBlock, mustNotWait } from './group.ts'
import {
  blockBehind,
  isDead,
  markDead,
  type MyRc,
  watchBlocks,
  written,
} from './my-rc.ts'

/** One block's links, seen from both ends. */
type Links = {
  /** Whose values hold handles to this block, and how many each. */
  owners: Map<Block<unknown>, number>
  /** The blocks that have this one among their `owners`. */
  owned: Set<Block<unknown>>
}

/** Each block that `adopt` has seen, for as long as its value lives. */
const records = new WeakMap<Block<unknown>, Links>()

/** Blocks that have lost a handle, and are yet to be checked. Oldest first. */
const suspects = new Set<Block<unknown>>()
let isChecking = false

// #region hook
watchBlocks((block, news) => {
  if (!records.has(block)) return
  if (news === 'ended') forgetLinks(block)
  else checkAfterDrop(block)
})
// #endregion

/** Records that `owner`'s value holds one more strong handle to `owned`'s block. */
export function adopt<A, B>(owner: MyRc<A>, owned: MyRc<B>): void {
  // A dead value gets no new link, or a second check could destroy it again.
  const from = written(blockBehind(owner))
  const to = written(blockBehind(owned))
  mustNotWait(from.value, from.destroy)
  const { owners } = linksOf(to)
  owners.set(from, (owners.get(from) ?? 0) + 1)
  linksOf(from).owned.add(to)
}

/** Takes back one `adopt`. Call it before the handle in question is dropped. */
export function unadopt<A, B>(owner: MyRc<A>, owned: MyRc<B>): void {
  const from = blockBehind(owner)
  const to = blockBehind(owned)
  // The link went when the value died.
  if (isDead(from) || isDead(to)) return
  const count = records.get(to)?.owners.get(from)
  if (!count) throw notAdopted()
  if (count > 1) linksOf(to).owners.set(from, count - 1)
  else removeLinks(from, to)
}

/** A block's links. The first call starts its record. */
function linksOf(block: Block<unknown>): Links {
  const links = records.get(block) ?? { owners: new Map(), owned: new Set() }
  records.set(block, links)
  return links
}

/** Removes every link from one block to another, at both ends. */
function removeLinks(from: Block<unknown>, to: Block<unknown>): void {
  linksOf(to).owners.delete(from)
  linksOf(from).owned.delete(to)
}

/** For a block whose value's life is over: no record may lead to it any more. */
function forgetLinks(block: Block<unknown>): void {
  const { owners, owned } = linksOf(block)
  for (const from of owners.keys()) removeLinks(from, block)
  // Until they are dropped, its handles pass for outside owners: the safe side.
  for (const to of owned) removeLinks(block, to)
  records.delete(block)
  // I3: it may be freed before its turn comes.
  suspects.delete(block)
}

/** `start` and all that lead to it, if none has an outside owner. Otherwise, none. */
function findOrphans(start: Block<unknown>): Block<unknown>[] {
  // A set's loop reaches what is added during it, so this is the queue as well.
  const group = new Set([start])
  for (const block of group) {
    const { owners } = linksOf(block)
    const adopted = [...owners.values()].reduce((sum, count) => sum + count, 0)
    note(block, `${adopted} of ${block.strong} adopted`)
    // I2: strong counts every handle, so one that no link explains is outside.
    // And no link, however wrong, may explain away the other collector's hold.
    if (block.strong > adopted || heldBlocks.has(block)) {
      for (const met of group) note(met, '')
      return []
    }
    for (const from of owners.keys()) group.add(from)
  }
  return [...group]
}

/** After a drop that was not the last: destroys each group that it has orphaned. */
function checkAfterDrop(dropped: Block<unknown>): void {
  suspects.add(dropped)
  // A group's destructors drop handles too. Those checks wait for the loop below, so
  // a cycle that owns a cycle that owns a cycle needs no deep stack.
  if (isChecking) return

  const errors: unknown[] = []
  isChecking = true
  for (const suspect of suspects) {
    suspects.delete(suspect)
    const orphans = findOrphans(suspect)
    for (const block of orphans) holdBlock(block)
    // I2, I7: all of them, before any destructor can look at a neighbour.
    for (const block of orphans) markDead(block)
    destroyGroup(orphans, errors)
  }
  isChecking = false
  throwAll(errors)
}

function notAdopted(): RcError {
  return new RcError(
    'not-adopted',
    'No link from this owner to this block is recorded. The owner comes first.',
  )
}
