import type { Beat } from './beats.ts'
import { type BlockModel, blockKey } from './heap-model.ts'
import { nameBlock, namePlace } from './names.ts'
import { homeOf, type Picture, type Place } from './picture.ts'
import { code, listOf } from './sentence.ts'

/** What led from one picture to the next. */
export interface Change {
  before: Picture
  after: Picture
  beats: Beat[]
  /** Set when `using` is disposing of the handle that ends. */
  ending?: 'scope' | 'program'
  /** True when variables have just gone out of scope. */
  leaving?: boolean
  /** True when a value is about to be moved out. */
  unwrapping?: boolean
}

/** What the heap's events did, block by block. */
export function describeEvents(change: Change): string[] {
  const { after, beats } = change
  const keys = beats.map(({ heap, event }) =>
    event.address === undefined ? undefined : blockKey(heap, event.address),
  )
  // A new block's fields are filled before it exists, but the block is the news.
  const allocated = keys.filter((_, index) => beats[index]?.event.type === 'allocate')
  return [...new Set([...allocated, ...keys])].flatMap((key) => {
    const own = beats.filter((_, index) => keys[index] === key)
    const block = after.blocks.find((block) => block.key === key)
    return describeBlock(change, own, block)
  })
}

function describeBlock(change: Change, beats: Beat[], block: BlockModel | undefined): string[] {
  const { before, after, ending } = change
  const has = (type: string): boolean => beats.some(({ event }) => event.type === type)
  const name = block ? nameBlock(after, block) : 'nothing'
  const old = before.blocks.find(({ key }) => key === block?.key)
  const counts = (['strong', 'weak'] as const)
    .filter((count) => old && block && old[count] !== block[count])
    .map((count) => `${count} ${old?.[count]}\u00a0→\u00a0${block?.[count]}`)
    .join(', ')
  const tally = counts ? `: ${counts}.` : '.'
  const homes = (type: 'handle-began' | 'handle-ended'): Place[] =>
    beats.flatMap(({ event }) => (event.type === type && homeOf(after, event.handle)) || [])
  const began = homes('handle-began').filter(({ kind }) => kind === 'strong' || kind === 'weak')
  const [ended] = homes('handle-ended')
  const names = listOf(began.map((place) => namePlace(after, place)))
  const givesUpImplicit = !ended && old && block && block.strong === 0 && block.weak < old.weak
  const implicit =
    block?.state === 'uninitialised'
      ? `the implicit weak is given up${tally}`
      : `the strong handles give up their implicit weak${tally}`

  if (has('free')) {
    const left = after.places.filter(({ holder }) => holder && holder === block?.key)
    const undropped = left.filter(({ ended }) => !ended).map((place) => namePlace(after, place))
    const freed = givesUpImplicit
      ? [implicit, `${name} is freed.`]
      : [`${block?.weak === 0 ? 'both counts are 0, so ' : ''}${name} is freed.`]
    return undropped.length > 0 ? [...freed, `nothing has dropped ${listOf(undropped)}.`] : freed
  }
  if (has('destroy')) {
    if (block?.guarded) return [`the old value in ${name} is destroyed, to make way for a new one.`]
    if (block?.note === 'dead') return [`the dead value in ${name} is destroyed.`]
    return block?.strong === 0
      ? [`strong is 0, so the value in ${name} is destroyed.`]
      : [`the value in ${name} is destroyed while strong is still ${block?.strong}.`]
  }
  if (has('move-out')) {
    return block?.guarded
      ? [`the old value is taken out of ${name}.`]
      : [`the value is moved out of ${name}. No destructor runs.`]
  }
  const repointed = beats.some(({ left }) => left !== undefined) && began[0]
  if (block && repointed) {
    const now = `${namePlace(after, repointed)} points at`
    return [has('allocate') ? `${name} is allocated, and ${now} it now.` : `${now} ${name} now.`]
  }
  if (block && has('allocate')) {
    const strong = began.filter((place) => place.kind === 'strong' && place.place !== 'unnamed')
    const owner = strong[0] ? `, with ${namePlace(after, strong[0])} as its first handle` : ''
    const empty = block.state === 'uninitialised' ? ' Its value is not written yet.' : ''
    const lent = began[0]?.lent ? ` The builder is lent a weak handle to it.` : ''
    return [`block ${code(block.address)} is allocated${owner}.${empty}${lent}`]
  }
  if (has('initialise')) {
    const owner = began.length > 0 ? ['it has its first strong handle.'] : []
    const which = old?.state === 'uninitialised' ? 'the' : 'a new'
    return [`${which} value is written into ${name}${tally}`, ...owner]
  }
  if (ended?.ended === 'moved') {
    const from = namePlace(before, homeOf(before, ended.handle) ?? ended)
    const to = began.every(({ place }) => place === 'unnamed') ? 'a new handle' : names
    return [`${from} is moved into ${to}, and is consumed${counts ? tally : '. No count changes.'}`]
  }
  if (ended) {
    const others = after.places.filter(({ aliasOf }) => aliasOf === ended)
    const also = listOf(others.map((place) => namePlace(after, place)))
    const who = namePlace(after, ended) + (also && ` (also named ${also})`)
    const where = after.blocks.length > 1 ? ` in ${name}` : ''
    const verb = ended.ended === 'dropped' ? 'dropped' : 'consumed'
    const what = ending ? `the ${ending} ends, so ${who} is dropped` : `${who} is ${verb}`
    if (counts) return [`${what}: ${counts}${where}.`]
    const unlocked = homeOf(after, ended.locks ?? NaN)
    if (unlocked) return [`${what}, which unlocks ${namePlace(after, unlocked)}. No count changes.`]
    const isKept = block?.hasPointer && ended.ended === 'consumed'
    return [isKept ? `${what}, and its unit of ${ended.kind} stays.` : `${what}. No count changes.`]
  }
  if (began[0]) {
    const kind = began.every(({ kind }) => kind === began[0]?.kind) ? `${began[0].kind} ` : ''
    const what = began.length > 1 ? `new ${kind}handles` : `a new ${kind}handle`
    const takesOver = (old?.spare ?? 0) > 0 && began[0].kind === 'strong'
    const uncounted = takesOver
      ? '. It takes over a unit that had no handle.'
      : '. No count changes.'
    const to = `to ${name}${counts ? tally : uncounted}`
    return began.some(({ place }) => place === 'unnamed')
      ? [`${what} ${began.length > 1 ? 'point' : 'points'} ${to}`]
      : [`${names} ${began.length > 1 ? 'are' : 'is'} ${what} ${to}`]
  }
  if (givesUpImplicit) {
    const stays = block.weak > 0 ? [`${name} stays, because weak is not 0.`] : []
    return [implicit, ...stays]
  }
  if (counts && change.beats.some(({ left }) => left === beats[0]?.event.address)) {
    return [`${name} has one owner fewer${tally}`]
  }
  const owner = after.places.find((p) => p.block === block?.key && p.kind === 'strong' && !p.ended)
  if (counts && change.unwrapping && owner && block?.strong === 0) {
    return [`${namePlace(after, owner)} is about to leave ${name}, and gives up its unit${tally}`]
  }
  if (block?.hasPointer && old && block.strong !== old.strong) {
    const how = block.strong > old.strong ? 'gains' : 'loses'
    return [`${name} ${how} a unit that has no handle${tally}`]
  }
  if (counts) return [`the header of ${name} changes${tally}`]
  if (block?.note === old?.note) return []
  return [block?.note ? `${name} is marked ${code(block.note)}.` : `${name} loses its mark.`]
}

/** The guards that have just been made. */
export function describeGuards({ after, beats }: Change): string[] {
  return beats.flatMap(({ event }) => {
    const guard = event.type === 'handle-began' ? homeOf(after, event.handle) : undefined
    const block = after.blocks.find(({ key }) => key === guard?.block)
    if (guard?.kind !== 'guard') return []
    const subject = guard.place === 'unnamed' ? 'there' : namePlace(after, guard)
    if (!block) return [`${subject} is a guard for ${guard.access} a cell. No count changes.`]
    const locked = homeOf(after, guard.locks ?? NaN)
    const lock = locked ? `, and ${namePlace(after, locked)} is locked` : ''
    return [`${subject} is a guard on ${nameBlock(after, block)}${lock}. A guard is not counted.`]
  })
}
