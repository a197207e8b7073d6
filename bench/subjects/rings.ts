// A ring for each collector, built as a program would: one node after another, at the end.
import assert from 'node:assert/strict'
import { MyRc } from 'reinventing-rc'
import { adopt } from 'reinventing-rc/adopt'
import { collectCycles, traced, type Visit } from 'reinventing-rc/tracing'

export class Link {
  #next: MyRc<Link> | undefined

  next(): MyRc<Link> {
    return this.#next!
  }

  pointAt(next: MyRc<Link>): void {
    this.#next = next
  }

  trace(visit: Visit): void {
    if (this.#next) visit(this.#next)
  }
}

export interface Ring {
  /** The one outside handle. */
  entry: MyRc<Link>
  /** Drops `entry`, and fails unless the whole ring is destroyed. */
  collect(): void
}

interface Collector {
  make(value: Link, destroy: (value: Link) => void): MyRc<Link>
  linked?(owner: MyRc<Link>, owned: MyRc<Link>): void
  settle?(): void
}

function buildRing(blocks: number, { make, linked, settle }: Collector): Ring {
  let destroyed = 0
  const destroy = (link: Link): void => {
    destroyed += 1
    link.next().drop()
  }
  const entry = make(new Link(), destroy)
  let last = entry.clone()
  for (let i = 1; i <= blocks; i++) {
    const next = i < blocks ? make(new Link(), destroy) : entry.clone()
    last.value.pointAt(next.clone())
    linked?.(last, next)
    last.drop()
    last = next
  }
  last.drop()

  return {
    entry,
    collect() {
      assert.equal(destroyed, 0)
      this.entry.drop()
      settle?.()
      assert.equal(destroyed, blocks)
    },
  }
}

export function adoptRing(blocks: number): Ring {
  return buildRing(blocks, { make: MyRc.new, linked: adopt })
}

export function traceRing(blocks: number): Ring {
  return buildRing(blocks, { make: traced, settle: collectCycles })
}
