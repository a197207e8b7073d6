import type { BlockModel } from './heap-model.ts'
import { markOf } from './marks.ts'
import { textWidth } from './metrics.ts'
import { fieldPath, NOUNS } from './names.ts'
import type { Place } from './picture.ts'
import { shorten } from './sentence.ts'

const PREVIEW_WIDTH = 180
const PREVIEW_LINES = 3

/** The two lines of text on a variable, or the two words in a field's row. */
export function labelsOf(place: Place): { label: string; remark?: string } {
  const { label, aliasOf, within, line } = place
  const state = place.ended ?? (place.locked ? 'locked' : place.stale ? 'stale' : undefined)
  if (place.place === 'field') {
    return {
      label: shortenPath(label, 18),
      remark: state ?? (aliasOf && `same ${NOUNS[place.kind]}`),
    }
  }
  if (place.place === 'unnamed') {
    const origin = label ? `was ${shortenPath(label, 11)}` : line && `from line ${line}`
    return { label: 'no name', remark: state ?? (place.lent ? 'lent' : origin || undefined) }
  }
  const home = aliasOf && (aliasOf.place === 'field' ? fieldPath(aliasOf.label) : aliasOf.label)
  const role = place.access ? `${place.access} a cell` : within && `in ${shorten(within, 12)}()`
  const remark = home ? `same as ${shortenPath(home, 10)}` : role
  return { label: shortenPath(label, 15), remark: state ?? remark }
}

/** The end of a path tells it from its neighbours, so the middle goes. */
function shortenPath(path: string, length: number): string {
  const characters = [...path]
  if (characters.length <= length) return path
  const tail = Math.floor(length / 2)
  return shorten(path, length - tail) + characters.slice(-tail).join('')
}

/** Breaks between fields where it can, and between words where it must. */
export function previewLines({ preview }: BlockModel): string[] {
  const fits = (text: string): boolean => textWidth(text.trimEnd(), 12) <= PREVIEW_WIDTH
  const lines = ['']
  const pieces = preview
    .split(/(?<=, )/)
    .flatMap((field) => (fits(field) ? [field] : field.split(/(?<= )(?!})/)))
    .flatMap((word) => (fits(word) ? [word] : [...word]))
  for (const piece of pieces) {
    if (fits(lines.at(-1) + piece)) lines[lines.length - 1] += piece
    else lines.push(piece)
  }
  const shown = lines.slice(0, PREVIEW_LINES).map((line) => line.trimEnd())
  if (lines.length > PREVIEW_LINES) shown.push(shown.pop()!.replace(/.$/u, '…'))
  return shown
}

const STATE_BADGES = {
  live: undefined,
  uninitialised: undefined,
  moved: undefined,
  dead: 'dead',
  destroyed: 'value destroyed',
  zombie: 'zombie',
  freed: 'freed',
}

export function stateOf({
  state,
  freed,
  strong,
  guarded,
  kept,
  note,
}: BlockModel): keyof typeof STATE_BADGES {
  if (freed) return 'freed'
  // Until its group's destructors have all run, nobody knows whether it will be left a zombie.
  if (note === 'dead') return state === 'live' ? 'dead' : state
  // With no notes, the units that are left may all be about to go, unless the program keeps one.
  const stays = note === 'zombie' || (kept && !guarded)
  return state === 'destroyed' && strong > 0 && stays ? 'zombie' : state
}

export function badgeOf(block: BlockModel): string | undefined {
  return block.fault?.badge ?? STATE_BADGES[stateOf(block)]
}

/** What a search has found out so far. A death has a badge instead. */
export function tallyOf({ note }: BlockModel): string | undefined {
  const kind = markOf(note)?.kind
  return kind && kind !== 'dead' && kind !== 'zombie' ? note : undefined
}

export function noteOf({ note, held, spare = 0 }: BlockModel): string | undefined {
  if (note && !markOf(note)) return shorten(note, 24)
  if (held) return 'collector holds 1 strong'
  if (spare === 0) return undefined
  if (spare > 0) return `${countOf(spare)} strong with no handle`
  return `${-spare} ${spare === -1 ? 'handle' : 'handles'} not counted`
}

/** The counts that matter to an overflow would be wider than their block. */
export function countOf(count: number): string {
  const below = 2 ** 53 - count
  return below < 1000 ? `2⁵³−${below}` : String(count)
}
