import type { BlockModel, HandleModel, HeapModel } from './heap-model.ts'
import type { Name } from './recording.ts'

/** Somewhere that a handle is. */
export interface Place extends HandleModel {
  key: string
  place: 'variable' | 'field' | 'unnamed'
  /** For an unnamed handle, the name that it last had, if any. */
  label: string
  within?: string
  /** For a field, the key of the block whose value has it. */
  holder?: string
  handle: number
  /** One handle gets one arrow. Each further place that has it refers to the one with the arrow. */
  aliasOf?: Place
  /** A guard has this handle locked. */
  locked?: boolean
  /** For a raw pointer: its value is gone. */
  stale?: boolean
}

/** What a step shows, before any geometry. */
export interface Picture {
  blocks: BlockModel[]
  places: Place[]
}

export const EMPTY: Picture = { blocks: [], places: [] }

/** The place from which a handle's arrow starts. */
export function homeOf({ places }: Picture, handle: number): Place | undefined {
  return places.find((place) => place.handle === handle && !place.aliasOf)
}

/** `justEnded` handles are drawn once more, as consumed, even if nothing names them. */
export function takePicture(
  model: HeapModel,
  names: Name[],
  before: Picture,
  justEnded: number[] = [],
): Picture {
  const blocks = [...model.blocks.values()].map((block) => {
    const spare = block.strong - model.liveOn(block.key, 'strong').length
    return {
      ...block,
      guarded: model.liveOn(block.key, 'guard').length > 0,
      spare: block.hasPointer ? spare : 0,
      held: block.searched && !block.hasPointer && spare > 0,
    }
  })
  const locked = [...model.handles.values()].flatMap(({ locks, ended }) => (ended ? [] : [locks]))
  const places = [...model.handles].flatMap(([handle, known]): Place[] => {
    const facts = {
      ...known,
      locked: locked.includes(handle),
      stale: known.kind === 'pointer' && model.blocks.get(known.block ?? '')?.strong === 0,
    }
    const last = homeOf(before, handle)
    const isNews = justEnded.includes(handle)
    const fields = (wanted: (block: BlockModel) => boolean): Place[] =>
      blocks.filter(wanted).flatMap(({ key: holder, holds }) =>
        holds
          .filter((held) => held.handle === handle)
          .map(({ path: label }) => {
            return { ...facts, key: `${holder}.${label}`, place: 'field', label, holder, handle }
          }),
      )

    const held = [
      ...fields(({ state }) => state === 'live' && (!facts.ended || isNews)),
      ...fields(({ state, freed }) => state !== 'live' && !freed),
    ]
    // A variable that refers to a block's value is no second home for the fields of that value.
    const variables = names
      .filter((name) => name.handle === handle && !(name.nested && held.length > 0))
      .map(({ key, label, within }): Place => {
        return { ...facts, key, place: 'variable', label, within, handle }
      })
    const keepsArrow = (place: Place): number => Number(place.key === last?.key)
    const all = [held, variables].flatMap((group) =>
      group.sort((a, b) => keepsArrow(b) - keepsArrow(a)),
    )

    // A pointer that nothing holds is no loss: it owns nothing.
    if (all.length === 0 && facts.kind !== 'pointer' && (!facts.ended || isNews)) {
      const label = last?.label ?? ''
      const unnamed: Place = { ...facts, key: `#${handle}`, place: 'unnamed', label, handle }
      // A field that has just been given a new handle cannot show the old one too.
      const isTaken = model.blocks.get(last?.holder ?? '')?.holds.some(({ path }) => path === label)
      const stillInField = isNews && last?.place === 'field' && !isTaken && { ...last, ...facts }
      return [fields(({ freed }) => freed)[0] ?? (stillInField || unnamed)]
    }
    return all.map((place, index) => (index === 0 ? place : { ...place, aliasOf: all[0] }))
  })
  const named = places.flatMap(({ place, kind, ended, aliasOf, block }) =>
    place === 'variable' && kind === 'strong' && !ended && !aliasOf ? [block] : [],
  )
  // Each place is drawn once, with the newest handle that claims it.
  return {
    blocks: blocks.map((block) => ({
      ...block,
      kept: named.includes(block.key) || model.isUnowned(block.key),
    })),
    places: [...new Map(places.map((place) => [place.key, place])).values()],
  }
}
