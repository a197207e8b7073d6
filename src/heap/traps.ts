import type { HandleKind, Origin, SourceLine, TrapKind } from './events.ts'
import {
  formatAddress,
  formatLine,
  formatReport,
  type Moment,
  PLAYBOOK,
  type PlaybookEntry,
} from './report.ts'

/** Thrown at the line that breaks a rule of the heap. The faulty access has not taken place. */
export class HeapTrap extends Error {
  override readonly name = 'HeapTrap'
  readonly kind: TrapKind

  constructor(kind: TrapKind, message: string) {
    super(message)
    this.kind = kind
  }
}

const TRAPS: Record<TrapKind, { title: string; advice: string; entry: PlaybookEntry }> = {
  'use-after-free': {
    title: 'use after free',
    advice: 'A handle outlived its block (I3). Was every handle counted?',
    entry: PLAYBOOK.useAfterFree,
  },
  'double-free': {
    title: 'double free',
    advice: 'A block is freed once (I5). Do two paths both think they are the last?',
    entry: PLAYBOOK.doubleFree,
  },
  'double-destroy': {
    title: 'double destroy',
    advice: 'A value ends once, when strong reaches 0 (I2). Did strong rise again?',
    entry: PLAYBOOK.doubleDestroy,
  },
  'no-value': {
    title: 'no value',
    advice: 'The value must be there while strong is above 0, and is read only then (I2).',
    entry: PLAYBOOK.noValue,
  },
  'free-while-counted': {
    title: 'early free',
    advice: 'A block is freed only when both counts are 0 (I5). Who still counts on it?',
    entry: PLAYBOOK.freedEarly,
  },
  'value-lost': {
    title: 'value lost',
    advice: 'Its destructor would never run (I2). Destroy the value, or move it out, first.',
    entry: PLAYBOOK.valueLost,
  },
  'count-out-of-range': {
    title: 'count out of range',
    advice: 'A count stays within 0 to 2^53 - 1 (I1). Is each +1 matched by one -1?',
    entry: PLAYBOOK.countOutOfRange,
  },
}

export interface TrapFacts {
  kind: TrapKind
  address: number
  /** Completes "block 0x1040 …". */
  what: string
  origin: Origin
  history: Moment[]
  hadWeakHandles: boolean
  /** Whether an uncounted handle could have come from `fromRaw`. */
  mayHavePointers: boolean
  /** A handle to the block that no count stood behind: the likely cause. */
  uncounted: { kind: HandleKind; line: SourceLine | undefined } | undefined
}

export function trapMessage(facts: TrapFacts): string {
  const { kind, address, what, origin, history, uncounted } = facts
  const { title, advice, entry } = TRAPS[kind]
  const { at, caller } = origin
  const place = at ? ` at ${formatLine(at)}${at.functionName ? `, in ${at.functionName}` : ''}` : ''
  return formatReport({
    headline: `${title}: block ${formatAddress(address)} ${what}${place}`,
    moments: [['called from', caller === at ? undefined : caller], ...history],
    details: uncounted?.line
      ? [`the ${uncounted.kind} handle made at ${formatLine(uncounted.line)} was never counted`]
      : [],
    advice,
    entry: likelierEntry(facts) ?? entry,
  })
}

/** One trap has several causes. The block's past often says which. */
function likelierEntry(facts: TrapFacts): PlaybookEntry | undefined {
  if (facts.uncounted?.kind === 'strong' && facts.mayHavePointers) return PLAYBOOK.lentPointer
  if (facts.kind === 'use-after-free' && !facts.hadWeakHandles) return PLAYBOOK.cloneOutlives
  return undefined
}
