import { blockOf, type Member, memberOf } from '../collect/member.ts'
import { RcError } from '../my-rc/error.ts'
import type { MyRc } from '../my-rc/rc.ts'
import type { Traceable } from './traced.ts'

/** What one collection learns of one block. None of it is kept in the header. */
interface Node {
  readonly member: Member
  /** The handles that its value's `trace` reported. */
  readonly handles: MyRc<unknown>[]
  /** How many different reported handles lead here. */
  visits: number
  live: boolean
}

type Graph = Map<Member | undefined, Node>

/** Which of these blocks nothing can reach. Each must be held, once. */
export function findGarbage(members: Member[]): Member[] {
  // Every `trace` runs before any count is read. Whatever one of them clones or drops,
  // the steps below see a heap that stands still.
  const nodes = members.map(runTrace)
  const graph: Graph = new Map(nodes.map((node) => [node.member, node]))
  countVisits(graph)
  markLive(graph)
  return nodes.filter((node) => !node.live).map((node) => node.member)
}

function runTrace(member: Member): Node {
  const handles: MyRc<unknown>[] = []
  const value = member.block.value as Traceable
  value.trace((handle) => void handles.push(handle))
  return { member, handles, visits: 0, live: false }
}

function countVisits(graph: Graph): void {
  // I2: a handle is one unit of the count, however often it is reported.
  const counted = new Set<MyRc<unknown>>()
  for (const { handles } of graph.values()) {
    for (const handle of handles) {
      const target = targetOf(handle, graph)
      if (!target || counted.has(handle)) continue
      counted.add(handle)
      target.visits += 1
      target.member.block.note?.(`${target.visits} of ${handlesTo(target)} visited`)
    }
  }
}

/** I2: strong counts every handle, and also the collector's own hold. */
function handlesTo(node: Node): number {
  return node.member.block.strong - 1
}

/** A handle that no visit explains is held outside. All that it leads to is live. */
function markLive(graph: Graph): void {
  const pending = [...graph.values()].filter((node) => handlesTo(node) > node.visits)
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.live) continue
    node.live = true
    node.member.block.note?.(`live: ${node.visits} of ${handlesTo(node)}`)
    for (const handle of node.handles) {
      const target = targetOf(handle, graph)
      if (target) pending.push(target)
    }
  }
}

/** Where a reported handle leads, if that is a block of this collection. */
function targetOf(handle: MyRc<unknown>, graph: Graph): Node | undefined {
  try {
    return graph.get(memberOf(blockOf(handle)))
  } catch (error) {
    // A consumed handle owns nothing. A locked one is in use, so it counts as outside.
    if (error instanceof RcError && error.code !== 'not-a-handle') return undefined
    throw new RcError(
      'not-a-handle',
      'A trace called visit with something that is not a MyRc. Leave out weak ' +
        'handles and empty fields, and report the handles inside a cell one by one.',
    )
  }
}
