import type { Leak, LeakCause } from '../heap/events.ts'
import type { Beat } from './beats.ts'
import { type BlockModel, blockKey } from './heap-model.ts'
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
}

/** The change in plain English, a sentence for each part. Empty if nothing worth a step changed. */
export function describe(change: Change): string[] {
  const events = describeEvents(change)
  const places = describePlaces(change)
  return [
    ...events,
    ...places,
    ...(events.length + places.length > 0 ? [] : describeWrites(change)),
  ]
}

function describeEvents(change: Change): string[] {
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
  const began = homes('handle-began')
  const [ended] = homes('handle-ended')
  const names = listOf(began.map((place) => namePlace(after, place)))
  const givesUpImplicit = !ended && old && block && block.strong === 0 && block.weak < old.weak

  if (has('free')) {
    const left = after.places.filter(({ holder }) => holder && holder === block?.key)
    const undropped = left.filter(({ ended }) => !ended).map((place) => namePlace(after, place))
    const freed = givesUpImplicit
      ? [`the strong handles give up their implicit weak${tally}`, `${name} is freed.`]
      : [`${block?.weak === 0 ? 'both counts are 0, so ' : ''}${name} is freed.`]
    return undropped.length > 0 ? [...freed, `nothing has dropped ${listOf(undropped)}.`] : freed
  }
  if (has('destroy')) {
    return block?.strong === 0
      ? [`strong is 0, so the value in ${name} is destroyed.`]
      : [`the value in ${name} is destroyed while strong is still ${block?.strong}.`]
  }
  if (has('move-out')) return [`the value is moved out of ${name}. No destructor runs.`]
  if (block && has('allocate')) {
    const strong = began.filter((place) => place.kind === 'strong' && place.place !== 'unnamed')
    const owner = strong[0] ? `, with ${namePlace(after, strong[0])} as its first handle` : ''
    const empty = block.state === 'uninitialised' ? ' Its value is not written yet.' : ''
    return [`block ${code(block.address)} is allocated${owner}.${empty}`]
  }
  if (has('initialise')) return [`the value is written into ${name}${tally}`]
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
    return [counts ? `${what}: ${counts}${where}.` : `${what}. No count changes.`]
  }
  if (began[0]) {
    const kind = began.every(({ kind }) => kind === began[0]?.kind) ? `${began[0].kind} ` : ''
    const what = began.length > 1 ? `new ${kind}handles` : `a new ${kind}handle`
    const to = `to ${name}${counts ? tally : '. No count changes.'}`
    return began.some(({ place }) => place === 'unnamed')
      ? [`${what} ${began.length > 1 ? 'point' : 'points'} ${to}`]
      : [`${names} ${began.length > 1 ? 'are' : 'is'} ${what} ${to}`]
  }
  if (givesUpImplicit) {
    const stays = block.weak > 0 ? [`${name} stays, because weak is not 0.`] : []
    return [`the strong handles give up their implicit weak${tally}`, ...stays]
  }
  if (counts) return [`the header of ${name} changes${tally}`]
  if (block?.note === old?.note) return []
  return [block?.note ? `${name} is marked ${code(block.note)}.` : `${name} loses its mark.`]
}

/** Handles that were there before, and are now somewhere else or under one more name. */
function describePlaces({ before, after, leaving }: Change): string[] {
  const lost: Place[] = []
  const sentences = after.places.flatMap((place): string[] => {
    const was = homeOf(before, place.handle)
    const isOld = before.places.some(
      ({ key, handle }) => key === place.key && handle === place.handle,
    )
    if (!was || place.ended || isOld) return []
    const here = namePlace(after, place)
    if (place.aliasOf) {
      const home = namePlace(after, place.aliasOf)
      return [`${here} is another name for the handle in ${home}. No count changes.`]
    }
    if (place.place === 'unnamed') {
      lost.push(was)
      return []
    }
    if (was.place === 'unnamed') return [`the handle arrives in ${here}.`]
    return [`the handle in ${namePlace(before, was)} is now in ${here}.`]
  })
  if (lost.length === 0) return sentences

  const names = listOf(lost.map((place) => namePlace(before, place)))
  const many = lost.length > 1
  const loss = leaving
    ? `${names} ${many ? 'go' : 'goes'} out of scope without being dropped.`
    : `the ${many ? 'handles that were' : 'handle that was'} in ${names} ${many ? 'have' : 'has'} no name now, but still ${many ? 'count' : 'counts'}.`
  return [...sentences, loss]
}

function describeWrites({ before, after }: Change): string[] {
  return after.blocks.flatMap((block) => {
    const old = before.blocks.find(({ key }) => key === block.key)
    if (!old || old.preview === block.preview) return []
    return [`the value in ${nameBlock(after, block)} is now ${code(block.preview)}.`]
  })
}

const CAUSES: Record<LeakCause, string> = {
  'handle-not-dropped': 'a handle was never dropped',
  cycle: 'a cycle keeps itself alive',
  'held-by-destroyed-value': 'a destroyed value did not drop a handle',
  'held-by-leak': 'a leaked block holds a handle',
  'count-without-handle': 'a count has no handle behind it',
  'not-freed': 'both counts are 0, and nothing freed it',
}

/** The heap lists the leak to mend first, so that one's cause is given. */
export function describeLeaks([first, ...rest]: [Leak, ...Leak[]]): string {
  const blocks = rest.length === 0 ? '1 block' : `${rest.length + 1} blocks`
  return `the program ends with ${blocks} leaked: ${CAUSES[first.cause]}.`
}

export function describeConsumed(picture: Picture, place: Place, scope: string): string {
  const who = namePlace(picture, place)
  return `the ${scope} ends. ${who} is already consumed, so there is nothing to drop.`
}

function nameBlock({ blocks }: Picture, { address }: BlockModel): string {
  return blocks.length === 1 ? 'the block' : `block ${code(address)}`
}

function namePlace({ blocks }: Picture, { place, label, holder, kind }: Place): string {
  if (place === 'variable') return code(label)
  if (place === 'unnamed') return label ? `the handle from ${code(label)}` : `a ${kind} handle`
  const address = blocks.find(({ key }) => key === holder)?.address ?? ''
  return code(address + fieldPath(label))
}

/** `.next`, or `[0]`. */
export function fieldPath(label: string): string {
  return label.startsWith('[') ? label : `.${label}`
}
