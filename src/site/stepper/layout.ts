import { badgeOf, countOf, labelsOf, noteOf, previewLines, tallyOf } from './labels.ts'
import {
  CAPTION_HEIGHT,
  CHIP_HEIGHT,
  FIELD_HEIGHT,
  HEADER_HEIGHT,
  LINE_HEIGHT,
  NOTE_HEIGHT,
  PADDING,
  TALLY_X,
  textWidth,
} from './metrics.ts'
import type { Picture, Place } from './picture.ts'
import { assignRows } from './rows.ts'
import type { Box } from './trace.ts'

export const MARGIN = 8
const ALIAS_MARGIN = 12
const CHIP_PITCH = CHIP_HEIGHT + 6
const COLUMN_GAP = 48
const BAND_GAP = 12
/** The group of the variables that never point at a block. */
const NOWHERE = 'nowhere'

export interface BlockBox extends Box {
  previewHeight: number
}

export interface Layout {
  blocks: Map<string, BlockBox>
  places: Map<string, Box>
  /** The right edge of the column of blocks. */
  right: number
  height: number
}

/**
 * Finds one position for everything that any step shows, so nothing moves between steps.
 *
 *     variables      blocks       lanes
 *     [ a ●]───────▶┌───────┐◀──╮
 *     [ b ●]───────▶│ next ●┼─╮ │
 *                   └───────┘ │ │
 *                   ┌───────┐◀╯ │
 *                   │ next ●┼───╯
 *                   └───────┘
 *
 * A general graph layout would grow sideways with each variable, and cannot start an arrow at a
 * field. Two columns fit a phone whatever the graph, and no arrow has a box in its way.
 */
export function layOut(pictures: Picture[]): Layout {
  const allPlaces = pictures.flatMap(({ places }) => places)
  const allBlocks = [...new Set(pictures.flatMap(({ blocks }) => blocks))]
  const chips = allPlaces.filter(({ place }) => place !== 'field')
  const keys = [...new Set(allBlocks.map(({ key }) => key))]

  const bandOf = ({ key }: Place): string =>
    chips.find((chip) => chip.key === key && keys.includes(chip.block ?? ''))?.block ?? NOWHERE
  const { rows, sizes } = assignRows(pictures, (place) =>
    place.place === 'field' ? `fields of ${place.holder}` : bandOf(place),
  )

  const chipX = MARGIN + (chips.some(({ aliasOf }) => aliasOf) ? ALIAS_MARGIN : 0)
  const chipWidth = widest(52, chips.map(widthOfChip))
  const x = chips.length > 0 ? chipX + chipWidth + COLUMN_GAP : MARGIN
  const width = widest(176, [
    ...allPlaces.filter(({ place }) => place === 'field').map(widthOfField),
    ...allBlocks.flatMap((block) => [
      ...previewLines(block).map((line) => textWidth(line, 12) + 2 * PADDING),
      ...[block.strong, block.weak].map((count) => 2 * (textWidth(countOf(count), 17) + 77)),
      textWidth(block.address, 12) + textWidth(badgeOf(block) ?? '', 11) + 32,
      TALLY_X + textWidth(tallyOf(block) ?? '', 11) + 12,
      textWidth(noteOf(block) ?? '', 11) + 2 * PADDING,
    ]),
  ])

  const blocks = new Map<string, BlockBox>()
  const firstRows = new Map<string, Box>()
  let top = MARGIN
  for (const key of keys) {
    const looks = allBlocks.filter((block) => block.key === key)
    const lines = widest(
      1,
      looks.map((block) => previewLines(block).length),
    )
    const previewHeight = lines * LINE_HEIGHT + 14
    const fields = sizes.get(`fields of ${key}`) ?? 0
    const height = HEADER_HEIGHT + previewHeight + fields * FIELD_HEIGHT
    const chipsHeight = (sizes.get(key) ?? 0) * CHIP_PITCH - (CHIP_PITCH - CHIP_HEIGHT)
    // Variables that need more room than their block has spread above and below it.
    const overhang = Math.max(0, Math.round((chipsHeight - height) / 2))
    const y = top + Math.max(CAPTION_HEIGHT, overhang)

    blocks.set(key, { x, y, width, height, previewHeight })
    firstRows.set(key, { x: chipX, y: y - overhang, width: chipWidth, height: CHIP_HEIGHT })
    const fieldsY = y + HEADER_HEIGHT + previewHeight
    firstRows.set(`fields of ${key}`, { x, y: fieldsY, width, height: FIELD_HEIGHT })
    const noteHeight = looks.some(noteOf) ? NOTE_HEIGHT : 0
    top = y + height + Math.max(overhang + 1, noteHeight) + BAND_GAP
  }
  firstRows.set(NOWHERE, { x: chipX, y: top, width: chipWidth, height: CHIP_HEIGHT })

  const places = new Map<string, Box>()
  for (const [key, { group, row }] of rows) {
    const first = firstRows.get(group)!
    const pitch = group.startsWith('fields') ? FIELD_HEIGHT : CHIP_PITCH
    places.set(key, { ...first, y: first.y + row * pitch })
  }
  const height = top + (sizes.get(NOWHERE) ?? 0) * CHIP_PITCH
  return { blocks, places, right: keys.length > 0 ? x + width : x, height }
}

function widthOfChip(place: Place): number {
  const { label, remark = '' } = labelsOf(place)
  // The remark is in a proportional font, which is narrower.
  return Math.max(textWidth(label, 13), textWidth(remark, 9.5)) + 22
}

function widthOfField(place: Place): number {
  const { label, remark = '' } = labelsOf(place)
  return textWidth(label, 12) + textWidth(remark, 10) + 32
}

function widest(least: number, widths: number[]): number {
  return widths.reduce((a, b) => Math.max(a, b), least)
}
