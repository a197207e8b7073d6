// Nanoseconds of processor time for one collector's work on a ring of one size.
import { adoptRing, type Ring, traceRing } from '../subjects/rings.ts'
import { processorTime } from './processor-time.ts'

/** For each block. Both sizes warm up alike, and then handle the same number of blocks in all. */
function buildAndCollect(make: (blocks: number) => Ring, blocks: number): object {
  const BLOCKS_IN_ALL = 1_000_000
  const time = { build: 0, collect: 0 }
  make(50_000).collect()
  for (let done = 0; done < BLOCKS_IN_ALL; done += blocks) {
    let ring: Ring
    time.build += processorTime(() => (ring = make(blocks))) / BLOCKS_IN_ALL
    time.collect += processorTime(() => ring.collect()) / BLOCKS_IN_ALL
  }
  return time
}

/** For each step of adoption's worst case: the only outside handle is a cursor on the move. */
function walk(blocks: number): number {
  const STEPS = 200
  const ring = adoptRing(blocks)
  const advance = (): void => {
    for (let i = 0; i < STEPS; i++) {
      const next = ring.entry.value.next().clone()
      ring.entry.drop()
      ring.entry = next
    }
  }
  advance()
  const time = processorTime(advance)
  ring.collect()
  return time / STEPS
}

const [, , name, size] = process.argv
const make = name === 'adopt' ? adoptRing : traceRing
const blocks = Number(size)
console.log(JSON.stringify(name === 'walk' ? walk(blocks) : buildAndCollect(make, blocks)))
