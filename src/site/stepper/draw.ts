import { type Film, framesOf } from './frames.ts'
import type { BlockModel } from './heap-model.ts'
import { badgeOf, countOf, labelsOf, noteOf, previewLines, stateOf, tallyOf } from './labels.ts'
import { type BlockBox, layOut } from './layout.ts'
import { EMPTY, type Picture, type Place } from './picture.ts'
import type { Recording } from './recording.ts'
import { planRoutes } from './routes.ts'
import type { BlockPart, Part, Trace } from './trace.ts'

/** More than anyone will step through, and each step is stored in the page. */
export const MOST_STEPS = 300

/** Turns a recording into all that the stepper shows. `source` is the code shown beside it. */
export function drawTrace(recording: Recording, source = ''): Trace {
  const film = framesOf(recording)
  if (film.frames.length > MOST_STEPS) {
    throw new RangeError(`The program takes more than ${MOST_STEPS} steps. Show a smaller one.`)
  }
  return drawFilm(film, source)
}

export function drawFilm({ frames, output }: Film, source: string): Trace {
  const pictures = frames.map(({ picture }) => picture)
  const layout = layOut(pictures)
  const { routeOf, width } = planRoutes(pictures, layout)
  // Keys hold handles' numbers, which depend on what else has run. Ids are the same in each build.
  const ids = new Interned<string>()

  function partsOfPlace(place: Place, before: Picture): Part[] {
    const old = before.places.find(({ key }) => key === place.key)
    const isNew = old?.handle !== place.handle
    const changed = isNew || old.ended !== place.ended || (!old.aliasOf && !!place.aliasOf)
    const id = ids.indexOf(place.key)
    const slot: Part = {
      part: 'slot',
      id: `s${id}`,
      ...layout.places.get(place.key)!,
      place: place.place,
      ...labelsOf(place),
      token: place.ended ? 'consumed' : place.aliasOf ? 'alias' : place.kind,
      changed: changed || undefined,
    }
    const route = routeOf(place)
    if (!route) return [slot]
    const kind = place.aliasOf ? 'alias' : place.kind
    return [slot, { part: 'arrow', id: `a${id}`, kind, ...route, changed: changed || undefined }]
  }

  const parts = new Interned<Part>()
  const steps = frames.map(({ picture, site, ...step }, index) => {
    const before = pictures[index - 1] ?? EMPTY
    const blocks = picture.blocks.map((block) =>
      blockPart(`b${ids.indexOf(block.key)}`, block, layout.blocks.get(block.key)!, before),
    )
    const places = picture.places.flatMap((place) => partsOfPlace(place, before))
    return {
      lines: site?.lines,
      ...step,
      parts: [...blocks, ...places].map((part) => parts.indexOf(part)),
    }
  })
  const lengths = source.split(/\n+/).map((line) => line.length)
  const columns = lengths.sort((a, b) => a - b)[Math.floor((lengths.length - 1) * 0.8)]!
  const trace: Trace = { width, height: layout.height, columns, parts: parts.all, steps, output }
  // Drops the properties that are undefined.
  return JSON.parse(JSON.stringify(trace)) as Trace
}

function blockPart(id: string, block: BlockModel, box: BlockBox, before: Picture): BlockPart {
  const old = before.blocks.find(({ key }) => key === block.key)
  const by = (count: 'strong' | 'weak'): string | undefined => {
    const difference = block[count] - (old ?? block)[count]
    if (difference === 0) return undefined
    return (difference > 0 ? '+' : '−') + (Math.abs(difference) > 99 ? '…' : Math.abs(difference))
  }
  return {
    part: 'block',
    id,
    ...box,
    address: block.address,
    strong: countOf(block.strong),
    weak: countOf(block.weak),
    strongBy: by('strong'),
    weakBy: by('weak'),
    state: stateOf(block),
    preview: previewLines(block),
    fault: block.fault?.kind,
    badge: badgeOf(block),
    note: noteOf(block),
    tally: tallyOf(block),
    changed: whatChanged(old, block),
  }
}

function whatChanged(old: BlockModel | undefined, block: BlockModel): BlockPart['changed'] {
  if (!old || old.freed !== block.freed) return 'block'
  if (old.state !== block.state || old.preview !== block.preview) return 'value'
  if (stateOf(block) === 'dead' && stateOf(old) !== 'dead') return 'value'
  if (tallyOf(block) && tallyOf(old) !== tallyOf(block)) return 'tally'
  return noteOf(old) === noteOf(block) ? undefined : 'note'
}

/** A list that holds equal items once. */
class Interned<T> {
  readonly all: T[] = []
  readonly #indexes = new Map<string, number>()

  indexOf(item: T): number {
    const key = JSON.stringify(item)
    if (!this.#indexes.has(key)) this.#indexes.set(key, this.all.push(item) - 1)
    return this.#indexes.get(key)!
  }
}
