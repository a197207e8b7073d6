import { MyRc } from 'reinventing-rc'

export interface Item {
  readonly weight: number
}

/** Gives the time in milliseconds. */
export type Clock = () => number

export interface Timing {
  /** The time between the two readings of the clock. */
  ms: number
  /** The sum of the weights that the timed passes read. */
  total: number
}

/** Long enough that a handle outlives its pass, and short enough to stay in cache. */
const RING = 64

/** Times `passes` passes of: clone, read the weight through the clone, drop. */
export function timeClone(item: Item, passes: number, now: Clock): Timing {
  using owner = MyRc.new(item)
  const ring = new Array<MyRc<Item> | undefined>(RING).fill(undefined)
  let total = 0

  const start = now()
  for (let pass = 0; pass < passes; pass++) {
    const handle = owner.clone()
    total += handle.value.weight
    // A handle that is stored has to exist, so the optimiser cannot leave it out.
    ring[pass % RING]?.drop()
    ring[pass % RING] = handle
  }
  for (const handle of ring) handle?.drop()
  return { ms: now() - start, total }
}

/** Times `passes` passes of: upgrade, read the weight through the result, drop. */
export function timeUpgrade(item: Item, passes: number, now: Clock): Timing {
  // The owner stays to the end, or every upgrade would take the short way out.
  using owner = MyRc.new(item)
  using weak = MyRc.downgrade(owner)
  const ring = new Array<MyRc<Item> | undefined>(RING).fill(undefined)
  let total = 0

  // A loop shared with timeClone would be optimised for whichever ran first.
  const start = now()
  for (let pass = 0; pass < passes; pass++) {
    const upgraded = weak.upgrade()
    if (upgraded) total += upgraded.value.weight
    ring[pass % RING]?.drop()
    ring[pass % RING] = upgraded
  }
  for (const upgraded of ring) upgraded?.drop()
  return { ms: now() - start, total }
}

/** Runs both once to warm up, then once in each round. Returns each one's median. */
export function race(
  a: () => number,
  b: () => number,
  rounds: number,
): [number, number] {
  a()
  b()
  const timesOfA: number[] = []
  const timesOfB: number[] = []
  for (let round = 0; round < rounds; round++) {
    timesOfA.push(a())
    timesOfB.push(b())
  }
  return [median(timesOfA), median(timesOfB)]
}

function median(times: number[]): number {
  return times.toSorted((x, y) => x - y)[Math.floor(times.length / 2)]!
}

/** What `run clone-vs-upgrade` calls. The tests never do. */
export function main(): void {
  const passes = 1_000_000
  const nanoseconds = (time: typeof timeClone): number => {
    const { ms, total } = time({ weight: 1 }, passes, () => performance.now())
    if (total !== passes) throw new Error(`${passes} passes read a total of ${total}.`)
    return (ms * 1e6) / passes
  }
  const [clone, upgrade] = race(
    () => nanoseconds(timeClone),
    () => nanoseconds(timeUpgrade),
    15,
  )
  console.log(`clone + drop     ${clone.toFixed(1)} ns`)
  console.log(`upgrade + drop   ${upgrade.toFixed(1)} ns`)
  console.log(`upgrade ÷ clone  ${(upgrade / clone).toFixed(2)}×`)
}
