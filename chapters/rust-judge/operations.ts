/** Above every chapter that has a snapshot: the level of what only the library can do. */
export const LIBRARY_LEVEL = 10

/**
 * Each operation's `level` is the chapter that brings it, and its `weight` how often it is drawn.
 * A step has two operands, `a` and `b`. They choose a handle from a pool, modulo its size, or a
 * variant of the operation. So any list of steps is a valid script, and stays one as it shrinks.
 */
export const OPERATIONS = {
  new: { level: 1, weight: 12 },
  ptrEq: { level: 1, weight: 2 },

  clone: { level: 2, weight: 8 },
  drop: { level: 2, weight: 10 },
  dispose: { level: 2, weight: 4 },
  move: { level: 2, weight: 1 },
  /** The value of `a` gets a clone of `b`, which may close a cycle. */
  link: { level: 2, weight: 3 },
  /** The value of `a` gives up one of its strong handles to the pool. */
  unlink: { level: 2, weight: 3 },
  /** `a` moves into a new value. */
  wrap: { level: 2, weight: 3 },

  downgrade: { level: 3, weight: 7 },
  upgrade: { level: 3, weight: 5 },
  weakNew: { level: 3, weight: 1 },
  weakClone: { level: 3, weight: 2 },
  weakDrop: { level: 3, weight: 3 },
  weakDispose: { level: 3, weight: 1 },
  weakMove: { level: 3, weight: 1 },
  weakPtrEq: { level: 3, weight: 2 },
  /** The weak handle `b` moves into the value of `a`. */
  weakLink: { level: 3, weight: 5 },
  weakUnlink: { level: 3, weight: 2 },
  /** As `wrap`, and the child gets a weak handle to its parent. */
  wrapAndWatch: { level: 3, weight: 3 },
  /** The value's destructor will keep each handle that it manages to upgrade. */
  armDropKeeps: { level: 3, weight: 3 },

  /** Then, by `b`: edit the value in place, `set` it, or `replace` it. So does `makeMut`. */
  getMut: { level: 5, weight: 5 },
  /** By `b`, a value that comes out is destroyed or gets a new block. */
  tryUnwrap: { level: 5, weight: 3 },
  intoInner: { level: 5, weight: 3 },

  makeMut: { level: 6, weight: 7 },
  unwrapOrClone: { level: 6, weight: 4 },
  /** The value's next clone will panic. */
  armClonePanics: { level: 6, weight: 3 },
  /**
   * The value gets a handle to itself, and cloning it will drop the strong handles that it holds.
   * So a call that began on a shared block can end as its last owner.
   */
  armCloneSheds: { level: 6, weight: 2 },

  /** By `a`, a clone of the lent handle goes to the pool; by `b`, one goes into the value. */
  newCyclic: { level: 7, weight: 3 },

  intoRaw: { level: 8, weight: 5 },
  fromRaw: { level: 8, weight: 2 },
  asPtr: { level: 8, weight: 4 },
  increment: { level: 8, weight: 2 },
  decrement: { level: 8, weight: 3 },
  newUninit: { level: 8, weight: 2 },
  uninitClone: { level: 8, weight: 1 },
  uninitDrop: { level: 8, weight: 3 },
  uninitDowngrade: { level: 8, weight: 2 },
  uninitUpgrade: { level: 8, weight: 3 },
  uninitWeakDrop: { level: 8, weight: 2 },
  /** Writes through `getMut`, and if that is granted, calls `assumeInit`. */
  assumeInit: { level: 8, weight: 3 },

  /** The value's destructor will panic. */
  armDropPanics: { level: 9, weight: 6 },
  /** The builder panics. Until chapter 9 deals with that, it leaks the block. */
  newCyclicPanics: { level: 9, weight: 1 },

  weakIntoRaw: { level: LIBRARY_LEVEL, weight: 2 },
  weakFromRaw: { level: LIBRARY_LEVEL, weight: 3 },
  weakAsPtr: { level: LIBRARY_LEVEL, weight: 2 },
} satisfies OperationTable

export type OperationTable = Record<string, { level: number; weight: number }>

export type Operation = keyof typeof OPERATIONS

export const OPERATION_NAMES = Object.keys(OPERATIONS) as Operation[]

/** Operands are below this. */
export const OPERANDS = 8

export type Step<Name = Operation> = [operation: Name, a: number, b: number]

export interface Script<Name = Operation> {
  /** It uses no operation above this level. */
  level: number
  steps: Step<Name>[]
}

/** What a script printed: a line for each step, and then those of the clean-up. */
export type Output = string[]

/** The line of a step that did not run, because a pool that it needs was empty. */
export const SKIPPED = 'skipped'

/** The script as the Rust program reads it. */
export function scriptText({ level, steps }: Script<string>): string {
  return [`script ${level}`, ...steps.map((step) => step.join(' ')), 'end\n'].join('\n')
}

/** What can be seen with no heap to count the blocks. */
export function withoutBlocks(output: Output): Output {
  return output.map((line) => line.replace(/ \[\d+ live\]/g, ''))
}

/** The parts of a line of output. The last line, `end`, has no operation and no handles. */
export interface Line {
  name: Operation | undefined
  /** What the step, and the destructors and clones that it ran, had to say. */
  said: string[]
  /** The counts of each handle that the script holds afterwards. */
  handles: string[]
  live: number
}

export function parseLine(line: string): Line {
  const [, name, said = '', handles = '', live = 0] =
    /^(?:end)? ?(?:(\w+): (.*) \| (.*) )?\[(\d+) live\]$/.exec(line) ?? []
  return {
    name: name as Operation | undefined,
    said: said.split('; ').filter(Boolean),
    handles: handles.split(' ').filter(Boolean),
    live: Number(live),
  }
}
