// Runs a script on our own handles. Mirrors rust/main.rs.
import { checkedHeap, type HeapEvent, type HeapOptions } from 'reinventing-rc/heap'
import { createMachine, EMPTY_POOL, type Machine } from './machine.ts'
import {
  OPERATIONS,
  type OperationTable,
  type Output,
  type Script,
  SKIPPED,
  type Step,
  withoutBlocks,
} from './operations.ts'
import { type Implementation, PANIC, type Value, World } from './value.ts'

/** A set of operations that scripts are made of. */
export interface Repertoire {
  operations: OperationTable
  /** In the order in which the end of a script empties the pools. */
  cleanUp: string[]
  createMachine(world: World): Machine<string>
}

const HANDLES: Repertoire = {
  operations: OPERATIONS,
  cleanUp: [
    'drop',
    'decrement',
    'uninitDrop',
    'weakFromRaw',
    'weakDrop',
    'uninitWeakDrop',
  ],
  createMachine,
}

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
  /** That of the handles, unless another is given. */
  repertoire?: Repertoire
}

/** For a caller that follows the run as it goes. */
export interface Watch {
  heap?: HeapOptions
  /** Asked before each step. `handles` are those whose counts the last line gives. */
  goesOn?(output: Output, handles: object[]): boolean
  /** `said` is what the step had said by then. */
  threw?(error: unknown, said: string[]): void
}

/** An error or a trap ends the output, with a line that Rust never prints. */
export function runTwin(
  { implementation, plain, repertoire = HANDLES }: Subject,
  { level, steps }: Script<string>,
  { heap, goesOn = () => true, threw }: Watch = {},
): Output {
  const destroy = plain ? undefined : (value: Value): void => value.destroy()
  const world = new World(implementation, level, destroy)
  const onEvent = ({ type }: HeapEvent): void => {
    if (type === 'allocate') world.liveBlocks += 1
    if (type === 'free') world.liveBlocks -= 1
  }
  using _heap = plain
    ? undefined
    : checkedHeap({ sourceLines: false, ...heap, onEvent })
  const machine = repertoire.createMachine(world)

  const output: Output = []
  const nextLine = (): string | undefined => {
    const step = steps[output.length]
    return step
      ? (runStep(world, machine, step) ?? SKIPPED)
      : cleanUp(world, machine, repertoire)
  }
  try {
    while (goesOn(output, machine.handles())) {
      const line = nextLine()
      output.push(line ?? `end${world.showBlocks()}`)
      if (line === undefined) break
    }
  } catch (error) {
    output.push(`threw ${String(error)}`)
    threw?.(error, world.said)
  }
  return plain ? withoutBlocks(output) : output
}

/** The step's line, or `undefined` if a pool that it needs is empty. */
function runStep(
  world: World,
  machine: Machine<string>,
  [name, a, b]: Step<string>,
): string | undefined {
  world.mayPanic = true
  try {
    machine.operations[name]!(a, b)
  } catch (error) {
    if (error === EMPTY_POOL) return undefined
    if (error !== PANIC) throw error
    world.say('caught')
  }
  machine.collect()
  // First, so that what was said is still there if this throws.
  const shown = machine.show()
  return `${name}: ${world.said.splice(0).join('; ')} | ${shown}${world.showBlocks()}`
}

/** Drops one handle that is left, if there is any. */
function cleanUp(
  world: World,
  machine: Machine<string>,
  repertoire: Repertoire,
): string | undefined {
  // From the top each time: a destructor may have refilled an earlier pool.
  for (const name of repertoire.cleanUp) {
    // Level 1 knows none of them: it cannot drop yet.
    if (repertoire.operations[name]!.level > world.level) continue
    const line = runStep(world, machine, [name, 0, 0])
    if (line !== undefined) return `end ${line}`
  }
  return undefined
}
