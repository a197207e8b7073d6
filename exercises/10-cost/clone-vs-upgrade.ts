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

/** Times `passes` passes of: clone, read the weight through the clone, drop. */
export function timeClone(item: Item, passes: number, now: Clock): Timing {
  // TODO
  throw new Error('TODO: write timeClone')
}

/** Times `passes` passes of: upgrade, read the weight through the result, drop. */
export function timeUpgrade(item: Item, passes: number, now: Clock): Timing {
  // TODO
  throw new Error('TODO: write timeUpgrade')
}

/** Runs both once to warm up, then once in each round. Returns each one's median. */
export function race(
  a: () => number,
  b: () => number,
  rounds: number,
): [number, number] {
  // TODO
  throw new Error('TODO: write race')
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
