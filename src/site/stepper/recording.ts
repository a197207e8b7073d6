import type { HeapEvent, Leak } from '../../heap/events.ts'
import type { Lines } from './trace.ts'

/** A way to reach a handle from a variable. */
export interface Name {
  /** Differs between two calls of one function, and between a variable and the one it shadows. */
  key: string
  /** `a`, or `list[0]`. */
  label: string
  /** True if the handle is inside the variable's value, and not the value itself. */
  nested: boolean
  /** The function that the variable belongs to, if it has a name. */
  within?: string
  handle: number
}

/** A statement that is running, and the calls that led to it. */
export interface Site {
  file: string
  lines: Lines
  /** Its file implements handles, so the statement is a part of a step and not one itself. */
  inImplementation?: boolean
  /** The statement that called this one's function. */
  from?: Site
}

/** The site and its callers, from the inside out. */
export function* callsTo(site: Site | undefined): Generator<Site> {
  for (; site; site = site.from) yield site
}

/** What the guard of a `RefCell` is for. */
export type Access = 'reading' | 'writing'

export type Moment = { site?: Site } & (
  | { type: 'event'; heap: number; event: HeapEvent; access?: Access }
  | { type: 'print'; text: string }
  /** A statement ended, or a function began. */
  | { type: 'pause' | 'enter'; names: Name[] }
  /** The names changed where there is no statement to mark. */
  | { type: 'names'; names: Name[] }
  /** A scope ended. `returned` handles are on their way to the caller, and so not lost. */
  | { type: 'leave'; names: Name[]; returned: number[]; failed?: boolean }
  /** `using` is about to dispose of these handles. */
  | { type: 'dispose'; handles: number[]; scope: 'scope' | 'program' }
  /** An error is leaving a scope that has something to dispose of. */
  | { type: 'unwind' }
  /** Something that was worked out after the run, and gets a step of its own. */
  | { type: 'remark'; text: string }
)

/** All that a run did, in order. */
export interface Recording {
  moments: Moment[]
  error?: { message: string; site?: Site }
  /** By heap. */
  leaks: Leak[][]
  /** The handles that a variable was seen to hold, and that can be disposed of. */
  disposable?: number[]
}

/** Of the handles that own no count, a guard can be dropped and a raw pointer cannot. */
export function pointersIn({ moments, disposable = [] }: Recording): Set<number> {
  const pointers = new Set<number>()
  for (const moment of moments) {
    if (moment.type !== 'event') continue
    const { event } = moment
    if (event.type === 'handle-began' && event.kind === 'borrowed') pointers.add(event.handle)
    if (event.type === 'handle-ended') pointers.delete(event.handle)
  }
  for (const handle of disposable) pointers.delete(handle)
  return pointers
}
