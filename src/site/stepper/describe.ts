import type { Leak, LeakCause } from '../../heap/events.ts'
import { describeCollector } from './describe-collector.ts'
import { type Change, describeEvents, describeGuards } from './describe-events.ts'
import { nameBlock, namePlace, NOUNS } from './names.ts'
import { homeOf, type Picture, type Place } from './picture.ts'
import { code, listOf } from './sentence.ts'

/** The change in plain English, a sentence for each part. Empty if nothing worth a step changed. */
export function describe(change: Change): string[] {
  const events = describeCollector(change) ?? [...describeEvents(change), ...describeGuards(change)]
  const places = describePlaces(change)
  return [
    ...events,
    ...places,
    ...(events.length + places.length > 0 ? [] : describeWrites(change)),
  ]
}

/** Handles that were there before, and are now somewhere else or under one more name. */
function describePlaces({ before, after, beats, leaving }: Change): string[] {
  const movesOut = beats.some(({ event }) => event.type === 'move-out')
  const lost: Place[] = []
  const sentences = after.places.flatMap((place): string[] => {
    const was = homeOf(before, place.handle)
    const isOld = before.places.some(
      ({ key, handle }) => key === place.key && handle === place.handle,
    )
    const here = namePlace(after, place)
    const target = after.blocks.find(({ key }) => key === place.block)
    if (place.kind === 'pointer' && target && !isOld) {
      return [`${here} is a raw pointer to the value in ${nameBlock(after, target)}.`]
    }
    if (!was || place.ended || isOld) return []
    const noun = NOUNS[place.kind]
    if (place.aliasOf) {
      const home = namePlace(after, place.aliasOf)
      if (here === home)
        return [
          `${place.within ? code(place.within) : 'a function'} is handed ${here}. No count changes.`,
        ]
      return [`${here} is another name for the ${noun} in ${home}. No count changes.`]
    }
    if (place.place === 'unnamed') {
      // A lent handle goes back to its lender, and one in a moved value goes with that value.
      if (!place.lent && !movesOut) lost.push(was)
      return []
    }
    if (was.place === 'unnamed') {
      // Next to a sentence about some other handle, "the handle" would not say which.
      const which = beats.length > 0 && noun === 'handle' ? `${place.kind} handle` : noun
      return [`the ${which} arrives in ${here}.`]
    }
    return [`the ${noun} in ${namePlace(before, was)} is now in ${here}.`]
  })
  if (lost.length === 0) return sentences

  const names = listOf(lost.map((place) => namePlace(before, place)))
  const many = lost.length > 1
  const areGuards = lost.every(({ kind }) => kind === 'guard')
  const loss =
    leaving || areGuards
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
export function describeLeaks([first, ...rest]: [Leak, ...Leak[]], subject: string): string {
  const blocks = rest.length === 0 ? '1 block' : `${rest.length + 1} blocks`
  return `the ${subject} ends with ${blocks} leaked: ${CAUSES[first.cause]}.`
}

export function describeConsumed(picture: Picture, place: Place, scope: string): string {
  const who = namePlace(picture, place)
  return `the ${scope} ends. ${who} is already consumed, so there is nothing to drop.`
}
