// Runs a script on our own handles. Mirrors rust/main.rs.
import { checkedHeap, type HeapEvent } from '../../src/heap/index.ts'
import { createMachine, EMPTY_POOL, type Machine } from './machine.ts'
import {
  type Operation,
  OPERATIONS,
  type Output,
  type Script,
  SKIPPED,
  type Step,
  withoutBlocks,
} from './operations.ts'
import { type Implementation, PANIC, type Value, World } from './value.ts'

/** An implementation, and the way in which it is run. */
export interface Subject {
  implementation: Implementation
  /** It is given the scripts up to this level. */
  level: number
  /**
   * As in a user's program: no checked heap, so the library uses blocks of its own that nobody
   * counts, and no `destroy` argument, so values are destroyed by their `[Symbol.dispose]`.
   */
  plain?: boolean
}

/** In the order in which the end of a script empties the pools. */
const CLEAN_UP: Operation[] = [
  'drop',
  'decrement',
  'uninitDrop',
  'weakFromRaw',
  'weakDrop',
  'uninitWeakDrop',
]

/** An error or a trap ends the output, with a line that Rust never prints. */
export function runTwin(
  { implementation, plain }: Subject,
  { level, steps }: Script,
): Output {
  const destroy = plain ? undefined : (value: Value): void => value.destroy()
  const world = new World(implementation, level, destroy)
  const onEvent = ({ type }: HeapEvent): void => {
    if (type === 'allocate') world.liveBlocks += 1
    if (type === 'free') world.liveBlocks -= 1
  }
  using _heap = plain ? undefined : checkedHeap({ sourceLines: false, onEvent })
  const machine = createMachine(world)

  const output: Output = []
  try {
    for (const step of steps) output.push(runStep(world, machine, step) ?? SKIPPED)
    for (const line of cleanUp(world, machine)) output.push(`end ${line}`)
    output.push(`end${world.showBlocks()}`)
  } catch (error) {
    output.push(`threw ${String(error)}`)
  }
  return plain ? withoutBlocks(output) : output
}

/** The step's line, or `undefined` if a pool that it needs is empty. */
function runStep(
  world: World,
  machine: Machine,
  [name, a, b]: Step,
): string | undefined {
  world.mayPanic = true
  try {
    machine.operations[name](a, b)
  } catch (error) {
    if (error === EMPTY_POOL) return undefined
    if (error !== PANIC) throw error
    world.say('caught')
  }
  machine.strong.push(...world.kept.splice(0))
  return `${name}: ${world.said.splice(0).join('; ')} | ${machine.show()}${world.showBlocks()}`
}

function* cleanUp(world: World, machine: Machine): Generator<string> {
  // Level 1 knows none of them: it cannot drop yet.
  const known = CLEAN_UP.filter((name) => OPERATIONS[name].level <= world.level)
  for (;;) {
    // From the top each time: a destructor may have refilled an earlier pool.
    let line: string | undefined
    for (const name of known) line ??= runStep(world, machine, [name, 0, 0])
    if (line === undefined) return
    yield line
  }
}
