import type { ValueState } from '../../heap/events.ts'

/** What an arrow stands for. The heap calls the last two `borrowed`: they own no count. */
export type Kind = 'strong' | 'weak' | 'guard' | 'pointer'

/** The first and the last line of a statement, counted from 1. */
export type Lines = [first: number, last: number]

/** A sentence. The items at odd indexes are code. */
export type Sentence = string[]

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export interface BlockPart extends Box {
  part: 'block'
  id: string
  address: string
  strong: string
  weak: string
  /** How far this step moved each count: `+1`. */
  strongBy?: string
  weakBy?: string
  state: ValueState | 'dead' | 'zombie' | 'freed'
  /** The value's preview, wrapped to fit. */
  preview: string[]
  /** The height of the room for the preview. The fields come below it. */
  previewHeight: number
  fault?: 'leak' | 'trap'
  badge?: string
  note?: string
  /** A collector's count, to be read against the strong count: `1 of 2 visited`. */
  tally?: string
  changed?: 'block' | 'value' | 'note' | 'tally'
}

/** A place that holds a handle: a variable, a value's field, or nothing with a name. */
export interface SlotPart extends Box {
  part: 'slot'
  id: string
  place: 'variable' | 'field' | 'unnamed'
  label: string
  remark?: string
  /** An `alias` is a second name for a handle that is drawn elsewhere. */
  token: Kind | 'consumed' | 'alias'
  changed?: true
}

export interface ArrowPart {
  part: 'arrow'
  id: string
  kind: Kind | 'alias'
  /** SVG path data. */
  path: string
  end?: { x: number; y: number; shape: 'left' | 'right' | 'nothing' }
  changed?: true
}

export type Part = BlockPart | SlotPart | ArrowPart

export interface Step {
  lines?: Lines
  says: Sentence
  /** Indexes into `Trace.parts`. */
  parts: number[]
  /** How many lines of `Trace.output` have been printed. */
  printed: number
  /** The whole message of a trap, an uncaught error or the leaks. */
  report?: { kind: 'trap' | 'error' | 'leak'; text: string }
}

/** A run of a program, ready to draw. Plain data: it survives `JSON.stringify`. */
export interface Trace {
  width: number
  height: number
  /** How wide the code must be for four lines in five not to wrap. */
  columns: number
  /** Most parts look the same for many steps, so each look is stored once. */
  parts: Part[]
  steps: Step[]
  output: string[]
}
