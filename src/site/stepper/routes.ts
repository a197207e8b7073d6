import { type BlockBox, type Layout, MARGIN } from './layout.ts'
import { ARROW_HEAD, HEADER_HEIGHT } from './metrics.ts'
import type { Picture, Place } from './picture.ts'
import type { ArrowPart, Box } from './trace.ts'

const FIRST_LANE = 22
const LANE_PITCH = 11
const CORNER = 9
/** The length of the arrow of a weak handle to nothing. */
const STUB = 22

type Route = Pick<ArrowPart, 'path' | 'end'>

/** One arrow's way, shared by every handle that ever goes from this row to this block. */
interface Link {
  from: Box
  to: BlockBox
  /** The heights at which it leaves and arrives. */
  start: number
  end: number
  lane: number
}

/** Plans the arrows of all steps at once, so that each keeps its way from step to step. */
export function planRoutes(
  pictures: Picture[],
  layout: Layout,
): { routeOf(place: Place): Route | undefined; width: number } {
  const sources = pictures.flatMap(({ places }) => places).filter((p) => !p.ended && !p.aliasOf)
  const boxOf = ({ key }: Place): Box => layout.places.get(key)!
  const keyOf = (place: Place): string => `${boxOf(place).x},${boxOf(place).y},${place.block}`

  const left = new Map<string, Link>()
  const right = new Map<string, Link>()
  for (const place of sources) {
    const [from, to] = [boxOf(place), layout.blocks.get(place.block ?? '')]
    const side = place.place === 'field' ? right : left
    if (to) side.set(keyOf(place), { from, to, start: middle(from), end: 0, lane: 0 })
  }
  for (const block of layout.blocks.values()) {
    landOnLeft([...left.values()].filter(({ to }) => to === block))
    landOnRight([...right.values()].filter(({ to }) => to === block))
  }
  const lanes = assignLanes([...right.values()])
  const hasStub = sources.some(({ place, block }) => place === 'field' && !block)
  const firstLane = layout.right + FIRST_LANE + (hasStub ? STUB : 0)

  return {
    width:
      MARGIN + (lanes > 0 || hasStub ? firstLane + (lanes - 1) * LANE_PITCH : layout.right + 2),
    routeOf(place) {
      if (place.ended || place.access) return undefined
      const from = boxOf(place)
      if (place.aliasOf) {
        const inOneColumn = place.place !== 'field' && place.aliasOf.place !== 'field'
        return inOneColumn ? bracket(from, boxOf(place.aliasOf)) : undefined
      }
      if (!place.block) return stub(from)
      const link = (place.place === 'field' ? right : left).get(keyOf(place))
      if (!link) return undefined
      return place.place === 'field' ? hook(link, firstLane + link.lane * LANE_PITCH) : curve(link)
    },
  }
}

/** Straight across if every variable is level with the block, else fanned out along its edge. */
function landOnLeft(links: Link[]): void {
  links.sort((a, b) => a.start - b.start)
  const level = links.every(({ start, to }) => start > to.y + 6 && start < to.y + to.height - 6)
  links.forEach((link, index) => {
    link.end = level ? link.start : spread(link.to.y, link.to.height, index, links.length)
  })
}

/** Beside the header and the preview, where no arrow leaves, and nested so that few cross. */
function landOnRight(links: Link[]): void {
  const fromAbove = ({ start, to }: Link): number => Number(start < to.y)
  links.sort((a, b) => fromAbove(b) - fromAbove(a) || b.start - a.start)
  links.forEach((link, index) => {
    const room = links.length === 1 ? HEADER_HEIGHT : HEADER_HEIGHT + link.to.previewHeight
    link.end = spread(link.to.y, room, index, links.length)
  })
}

/** Short links take the inner lanes. Returns the number of lanes. */
function assignLanes(links: Link[]): number {
  const top = ({ start, end }: Link): number => Math.min(start, end)
  const bottom = ({ start, end }: Link): number => Math.max(start, end)
  const lanes: Link[][] = []
  for (const link of links.sort((a, b) => bottom(a) - top(a) - (bottom(b) - top(b)))) {
    const isClear = (other: Link): boolean =>
      top(other) > bottom(link) + 4 || bottom(other) < top(link) - 4
    const free = lanes.findIndex((lane) => lane.every(isClear))
    link.lane = free === -1 ? lanes.push([]) - 1 : free
    lanes[link.lane]!.push(link)
  }
  return lanes.length
}

function curve({ from, to, start, end }: Link): Route {
  const [x, stop] = [from.x + from.width, to.x - ARROW_HEAD]
  const bend = Math.round((x + stop) / 2)
  const way = start === end ? `H${stop}` : `C${bend + 4} ${start} ${bend - 4} ${end} ${stop} ${end}`
  return { path: `M${x} ${start}${way}`, end: { x: to.x, y: end, shape: 'right' } }
}

function hook({ to, start, end }: Link, lane: number): Route {
  const x = to.x + to.width
  const turn = Math.sign(end - start) * Math.min(CORNER, Math.abs(end - start) / 2)
  const path =
    `M${x} ${start}H${lane - CORNER}Q${lane} ${start} ${lane} ${start + turn}` +
    `V${end - turn}Q${lane} ${end} ${lane - CORNER} ${end}H${x + ARROW_HEAD}`
  return { path, end: { x, y: end, shape: 'left' } }
}

function stub(from: Box): Route {
  const [x, y] = [from.x + from.width, middle(from)]
  return { path: `M${x} ${y}h${STUB}`, end: { x: x + STUB + 6, y, shape: 'nothing' } }
}

function bracket(from: Box, to: Box): Route {
  const [start, end] = [middle(from), middle(to)]
  const turn = Math.sign(end - start) * 6
  return { path: `M${from.x} ${start}h-5q-6 0 -6 ${turn}V${end - turn}q0 ${turn} 6 ${turn}h5` }
}

function middle({ y, height }: Box): number {
  return y + height / 2
}

function spread(top: number, height: number, index: number, count: number): number {
  return Math.round(top + (height * (index + 0.5)) / count)
}
